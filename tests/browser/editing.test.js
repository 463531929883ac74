import { expect, test } from 'vitest';
import { sample } from '../web/support/samples';
import { manyJobs } from './site.js';
import { eventually, useSite } from './visitor.js';

const visit = useSite();
const timesOf = (you, job) =>
  Promise.all(
    ['Release', 'Deadline', 'Length'].map((field) => you.cell(`${field} of ${job}`).inputValue()),
  );

test('typing solves again; undo, redo and a reload lose nothing', async () => {
  const you = await visit();
  expect((await you.solved(() => you.type('Deadline of Weather', '30'))).value).toBe(7);
  expect((await you.solved(() => you.page.keyboard.press('ControlOrMeta+z'))).value).toBe(6);
  expect(await you.cell('Deadline of Weather').inputValue()).toBe('3');
  expect((await you.solved(() => you.button('Redo').click())).value).toBe(7);
  await you.choose('admission');
  await you.cell('Weight of Backup').fill('25');
  await you.page.reload();
  expect((await you.result()).algorithm).toBe('admission');
  expect(await you.cell('Deadline of Weather').inputValue()).toBe('30');
  expect(await you.cell('Weight of Backup').inputValue()).toBe('25');
});

test('a slip shows at its cell, keeps the picture and the text, and can be mended', async () => {
  const you = await visit();
  await you.type('Length of Relay', 'soon');
  expect(await you.page.getByRole('alert').innerText()).toMatch(/Relay.*soon/);
  expect(await you.cell('Length of Relay').getAttribute('aria-invalid')).toBe('true');
  expect(await you.text('.big.value')).toBe('6 jobs');
  await you.page.reload();
  await you.button('Go to the cell').click();
  await eventually(() =>
    you.cell('Length of Relay').evaluate((cell) => cell.matches(':focus') && cell.value),
  ).toBe('soon');
  expect((await you.solved(() => you.page.keyboard.type('3\n'))).value).toBe(6);
  expect(await you.page.getByRole('alert').count()).toBe(0);
});

test('Escape takes back what was typed, and jobs can be added and removed', async () => {
  const you = await visit();
  await you.solved(() => you.cell('Deadline of Weather').fill('30'));
  expect((await you.solved(() => you.page.keyboard.press('Escape'))).value).toBe(6);
  await you.solved(() => you.button('+ Add a job').click());
  await eventually(() => you.cell('Name of Job 9').evaluate((cell) => cell.matches(':focus'))).toBe(
    true,
  );
  for (const text of ['Late', '30', '40']) {
    await you.page.keyboard.type(text);
    await you.page.keyboard.press('Tab');
  }
  await eventually(async () => (await you.result()).schedule).toContainEqual({
    job: 'Late',
    machine: 0,
    start: 30,
    end: 34,
  });
  const result = await you.solved(() => you.button('Remove Ping').click());
  expect(result.schedule[0].job).toBe('Weather');
  expect((await you.solved(() => you.button('Remove all').click())).value).toBe(0);
  expect((await you.solved(() => you.button('+ Add a job').click())).value).toBe(1);
});

test('pasted cells fill the table from the cell in hand; a table with a header replaces it', async () => {
  const you = await visit();
  await you.cell('Name of Upload').click();
  const result = await you.solved(() => you.paste('X\t30\t35\t5\r\nY\t40\t45\t2\r\n'));
  expect(result.schedule.slice(-2).map(({ job, start }) => [job, start])).toEqual([
    ['X', 30],
    ['Y', 40],
  ]);
  await you.page.locator('h1').click();
  expect(
    (await you.solved(() => you.paste('Task\tDue\tDuration\tValue\nOne\t4\t3\t2\nTwo\t4\t3\t5\n')))
      .value,
  ).toBe(5);
  await you.solved(() => you.button('Undo').click());
  expect(await timesOf(you, 'Y')).toEqual(['40', '45', '2']);
});

test('a window, its ends and its length can be dragged', async () => {
  const you = await visit();
  await you.solved(() => you.drag(2, 'window', 2));
  expect(await timesOf(you, 'Relay')).toEqual(['4', '11', '3']);
  await you.solved(() => you.drag(2, 'deadline', 3));
  await you.solved(() => you.drag(2, 'release', -1));
  await you.solved(() => you.drag(2, 'length', 1));
  expect(await timesOf(you, 'Relay')).toEqual(['3', '14', '4']);
  await you.solved(() => you.page.keyboard.press('ControlOrMeta+z'));
  expect(await timesOf(you, 'Relay')).toEqual(['3', '14', '3']);
});

test('dates have an axis of dates, and stay dates when dragged', async () => {
  const you = await visit();
  const job = (id, release, deadline) => ({ id, release, deadline, length: 'PT2H' });
  await you.open({
    jobs: [
      job('a', '2026-03-02T08:00', '2026-03-02T14:00'),
      job('b', '2026-03-02T12:00', '2026-03-02T18:00'),
    ],
  });
  expect(await you.drawnText()).toEqual(
    expect.arrayContaining(['12:00', expect.stringMatching(/Mon,? 2 Mar/)]),
  );
  await you.solved(() => you.drag(1, 'deadline', -3600));
  expect(await you.cell('Deadline of b').inputValue()).toMatch(/^2026-03-02T17:00/);
});

test('the JSON view edits the same instance, and explains broken text', async () => {
  const you = await visit();
  await you.button('JSON').click();
  const editor = you.cell('The instance as JSON');
  const text = await editor.inputValue();
  await editor.fill(text.replace('"deadline":3,', '"deadline":"never",'));
  expect(await you.page.getByRole('alert').innerText()).toMatch(/Weather.*never/);
  expect(
    (await you.solved(() => editor.fill(text.replace('"deadline":3,', '"deadline":30,')))).value,
  ).toBe(7);
  await you.button('JSON').click();
  expect(await you.cell('Deadline of Weather').inputValue()).toBe('30');
});

test('every goal can be chosen for the jobs in hand, and coming back loses nothing', async () => {
  const you = await visit();
  for (const id of ['advert-slots', 'charging-depot', 'operating-theatres']) {
    await you.example('Throughput', id);
    const instance = () =>
      you.page.locator('slotwise-app').evaluate((app) => app.session.state.instance);
    const before = await instance();
    for (const goal of ['coverage', 'completion', 'machines', 'matching', 'throughput']) {
      const result = await you.solved(() =>
        you.page.getByLabel('Goal', { exact: true }).selectOption(goal),
      );
      expect(result.value, `${id} as ${goal}`).toBeGreaterThan(0);
    }
    expect(await instance()).toEqual(before);
  }
});

test('the page asks which column is which, and whether the day comes first', async () => {
  const you = await visit();
  await you.give('0,4,3,2\n0,4,3,5\n', 'bare.csv');
  const menus = you.page.getByRole('dialog').getByRole('combobox');
  for (const [at, field] of ['release', 'deadline', 'length', 'weight'].entries())
    await menus.nth(at).selectOption(field);
  const open = you.page.getByRole('dialog').getByRole('button', { name: 'Open' });
  expect((await you.solved(() => open.click())).value).toBe(5);
  await you.give('job,start,end\na,03/04/2026 08:00,03/04/2026 09:00\n', 'dates.csv');
  const result = await you.solved(() => you.button('Day first').click());
  expect(result.schedule[0].start).toMatch(/^2026-04-03/);
  expect(you.requests).toEqual(['', 'page.js', 'tables.js']);
});

test('ten thousand jobs make few rows, and the last can be reached, edited and zoomed to', async () => {
  const you = await visit();
  await you.choose('admission');
  await you.open(manyJobs(10_000));
  expect(await you.page.getByRole('row').count()).toBeLessThan(50);
  await you.cell('Release of j1').click();
  await you.page.keyboard.press('ControlOrMeta+ArrowDown');
  await you.solved(() => you.type('Name of j10000', 'Last'));
  await you.page.getByRole('application').press('End');
  await eventually(() => you.drawnText()).toContain('Last');
  expect(await you.drawnText()).toContain('5,000');
  await you.button('Zoom in').click();
  expect(await you.drawnText()).not.toContain('5,000');
  await you.button('Fit').click();
  expect(await you.drawnText()).toContain('5,000');
});

test('a table of six columns with long names is not clipped', async () => {
  const you = await visit();
  const windows = [{ release: 189_709, deadline: 203_385, machine: 'DSS-34' }];
  const jobs = [{ id: 'fc9bbb54-3-1-a', length: 8100, weight: 60, windows }];
  await you.open({ machines: ['DSS-34'], jobs });
  const hidden = (part) => part.scrollWidth - part.clientWidth;
  expect(await you.page.getByRole('grid').evaluate(hidden)).toBe(0);
  expect(await you.page.getByLabel('Machine of').evaluate(hidden)).toBe(0);
});

test('the first stored format still opens, and damaged storage is passed over', async () => {
  const storing = (text) => (page) =>
    page.addInitScript((stored) => localStorage.setItem('slotwise.page.v1', stored), text);
  const you = await visit({ before: storing(sample('page-storage-v1.json')) });
  expect(await you.result()).toMatchObject({ algorithm: 'local-ratio', value: 7 });
  expect(await you.text('.count')).toMatch(/^Step 2 of/);
  const other = await visit({ before: storing('{"version":1,"instance":{"jobs":[null]}}') });
  expect((await other.result()).value).toBe(6);
});
