/** The Plan mode's parts, on a plan small enough to know. */
import { expect, test } from 'vitest';
import { packLink } from '../../web/formats/link';
import { Planner } from './planner.js';
import { manyJobs } from './site.js';
import { eventually, expectNoViolation, useSite } from './visitor.js';

const visit = useSite();
const at = (time) => `2027-03-15T${time}:00`;
const job = (id, release, deadline, hours, weight) => ({
  ...{ id, release: at(release), deadline: at(deadline), length: `PT${hours}H`, weight },
  extra: { Client: id < 'C' ? 'North' : 'South' },
});
/** Of the three that need the morning, the two machines hold Audit and Brief. */
const DAY = {
  name: 'Monday',
  machines: ['One', 'Two'],
  jobs: [
    job('Audit', '08:00', '12:00', 4, 5),
    job('Brief', '08:00', '12:00', 4, 4),
    job('Count', '08:00', '12:00', 4, 1),
    job('Draft', '12:00', '18:00', 1, 2),
  ],
};
const link = (instance = DAY, more = {}) => `#${packLink({ instance, mode: 'plan', ...more })}`;
const entryOf = (result, id) => result.schedule.find(({ job }) => job === id);

async function plan(options) {
  const you = await visit({ path: link(), ...options });
  return [you, new Planner(you)];
}

test('the keyboard pins and unpins; a reload keeps the plan', async () => {
  const [you, planner] = await plan();
  const { keyboard } = you.page;
  const { machine } = entryOf(await you.result(), 'Draft');
  await you.page.getByRole('searchbox').fill('draft south');
  await you.tabTo(you.page.getByRole('application'));
  for (const key of ['Enter', machine ? 'ArrowUp' : 'ArrowDown', 'ArrowRight'])
    await keyboard.press(key);
  const pinned = await planner.planned(() => keyboard.press('Enter'));
  const { pin, deadline } = (await planner.instance()).jobs[3];
  expect(pin.machine).toBe(DAY.machines[1 - machine]);
  expect(pin.start > at('12:00') && deadline).toBe(at('18:00'));
  expect(pinned.moved).toEqual(['Draft']);

  const freed = await planner.planned(() => keyboard.press('Delete'));
  expect((await planner.instance()).jobs[3].pin).toBeUndefined();
  expect(freed.moved).toEqual([]);
  await you.page.reload();
  expect(entryOf(await you.result(), 'Draft')).toEqual(entryOf(pinned, 'Draft'));
});

test('a job that is left out says what it would take; musts in conflict keep the last plan', async () => {
  const [you, planner] = await plan();
  await you.page.getByRole('button', { name: /^Count/ }).click();
  await eventually(() => you.text('.card')).toMatch(
    /in place of (Audit|Brief)\. The best plan with it is worth 3 less/,
  );
  await you.button('Show that plan').click();
  expect(await planner.headline()).toBe('3 of 4 jobs, worth 8');
  expect(await planner.instance()).toEqual(DAY);
  expect((await planner.planned(() => you.button('Fit it in (−3)').click())).unscheduled).toEqual([
    'Brief',
  ]);

  await planner.planned(() => you.page.getByLabel('Must do of Audit').click());
  const none = await you.solved(() => you.page.getByLabel('Must do of Brief').click());
  expect(none.status).toBe('infeasible');
  expect(await you.text('slotwise-left-out h2')).toBe('In conflict: 3');
  expect(await planner.drawnText()).toEqual(expect.arrayContaining(['Audit', 'Count', 'Draft']));
  await expectNoViolation(you, 'a conflict');
  expect((await planner.planned(() => you.button('Let Count be left out').click())).value).toBe(11);
});

test('the table takes times as people type them, ranges, alternatives and a title', async () => {
  const [you, planner] = await plan();
  const { keyboard } = you.page;
  await planner.planned(() => you.type('Length of Draft', '1.5'));
  expect(await you.cell('Length of Draft').inputValue()).toBe('1 h 30 min');

  await you.cell('Client of Audit').click();
  for (const key of ['Shift+ArrowDown', 'Shift+ArrowRight', 'ControlOrMeta+c'])
    await keyboard.press(key);
  expect(await you.page.evaluate(() => navigator.clipboard.readText())).toBe(
    'North\t2027-03-15 08:00\nNorth\t2027-03-15 08:00',
  );
  await keyboard.press('Shift+ArrowLeft');
  await planner.planned(() => keyboard.press('Delete'));
  expect((await planner.instance()).jobs.map(({ extra }) => extra?.Client)).toEqual([
    undefined,
    undefined,
    'South',
    'South',
  ]);

  await planner.planned(() => you.button('Add an alternative to Count').click());
  const later = await planner.planned(() =>
    you.type('Deadline of Count, alternative 2', 'tue 9am'),
  );
  expect(await you.cell('Deadline of Count, alternative 2').inputValue()).toBe('Tue 16 Mar, 09:00');
  expect(later.unscheduled).toEqual([]);

  await you.button('Monday').click();
  await you.solved(() => keyboard.type('Week 11\n'));
  expect((await planner.instance()).name).toBe('Week 11');
});

test('a rule that cannot hold is refused in its editor; changeovers go by a column', async () => {
  const [you, planner] = await plan();
  await planner.addRule('Changeover');
  await you.cell('Time between jobs').fill('soon');
  await you.button('Apply').click();
  expect(await you.page.getByRole('alert').innerText()).toContain('soon');
  expect(await planner.instance()).toEqual(DAY);
  await you.page.getByLabel('It depends on').selectOption('Client');
  await you.cell('From North to South').fill('45');
  expect(entryOf(await planner.apply(), 'Draft').start >= at('12:45')).toBe(true);
  await you.button('Changeovers by kind').click();
  await planner.planned(() => you.button('Remove this rule').click());
  expect((await planner.instance()).changeover).toBeUndefined();
});

test('a link leaves stored work alone, and Undo leads back to it, after edits too', async () => {
  const you = await visit();
  const { page } = you;
  const home = page.url().replace(/#.*/, '');
  const arrive = async (hash = '') => {
    await page.goto('about:blank');
    await page.goto(home + hash);
    await you.result();
    return you.text('h1');
  };
  await you.solved(() => you.give(DAY));
  expect(await arrive('#example=greedy-worst-case')).not.toBe('Monday');
  await you.choose('exact');
  expect(await arrive()).toBe('Monday');

  await arrive('#example=ground-station');
  expect(await you.text('.own')).toContain('“Monday”, is kept');
  await you.solved(() => you.type('Deadline of Weather', '30'));
  expect(await arrive()).toBe('Ground station, Tuesday');
  await you.solved(() => you.button('Undo').click());
  expect(await new Planner(you).instance()).toEqual(DAY);
});

test('the element plans, and a drag lands where it is dropped on a scaled slide', async () => {
  const you = await visit({ path: 'errata.html', solves: false });
  await you.solved(() =>
    you.page.evaluate(
      (instance) => {
        document.body.innerHTML = `<div style="width: 1200px; transform: scale(0.6); transform-origin: 200px 80px">
        <slot-wise mode="plan"><script type="application/json">${JSON.stringify(instance)}</script></slot-wise></div>`;
      },
      {
        ...DAY,
        jobs: DAY.jobs.with(3, { ...DAY.jobs[3], pin: { machine: 'One', start: at('12:00') } }),
      },
    ),
  );
  const planner = new Planner(you, 'slot-wise');
  // The press takes the focus from here, which must not end the drag.
  await you.page.getByRole('searchbox').focus();
  const result = await planner.planned(() => planner.drag('Draft', { lengths: 3, lanes: 1 }));
  expect(entryOf(result, 'Draft')).toMatchObject({ machine: 1, start: at('15:00') });
});

test('ten thousand jobs make few rows, a search reaches the last, and a longer solve can be stopped', async () => {
  const you = await visit();
  await you.solved(() => you.give(manyJobs(10_000, { machines: 4, weighted: true })));
  await you.page.getByRole('searchbox').fill('j10000');
  await you.cell('Name of j10000').waitFor();
  expect(await you.page.getByRole('row').count()).toBeLessThan(50);
  expect(await new Planner(you).drawnText()).toContain('j10000');
  await you.button('Search longer').click();
  expect((await you.solved(() => you.button('Stop searching').click())).stopped).toBe(true);
  await eventually(() => new Planner(you).headline()).toMatch(/of 10,000 jobs, worth/);
});
