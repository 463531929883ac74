/** From a paste to a printed plan, as three planners would go. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sample } from '../web/support/samples';
import { Planner } from './planner.js';
import { eventually, expectNoViolation, useSite } from './visitor.js';

const visit = useSite();
const entryOf = (result, id) => result.schedule.find(({ job }) => job === id);
const headers = (you) => you.page.getByRole('columnheader').allTextContents();

test('a conference: the fewest rooms, printed by day', async () => {
  const you = await visit({ viewport: { width: 360, height: 740 }, colorScheme: 'dark' });
  const planner = new Planner(you);
  await planner.planned(() => you.paste(sample('talks.tsv')));
  expect((await planner.planned(() => planner.goal('machines'))).value).toBe(6);
  expect(await planner.headline()).toBe('40 talks on 6 machines');
  expect(await you.text('.quality')).toBe('No plan needs fewer');
  expect((await headers(you)).slice(0, 4)).toEqual(['Talk', 'Speaker', 'Start', 'End']);
  expect(await you.cell('Start of Scaling Postgres at work').inputValue()).toBe(
    'Mon 15 Mar, 11:00',
  );

  expect(await planner.drawnText()).toContain('Mon 15 March');
  await you.button('Next day').click();
  expect(await planner.drawnText()).toContain('Tue 16 March');
  expect(await you.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await expectNoViolation(you, 'a plan on a phone');

  const { sections, buttons } = await planner.printed('By day');
  expect(buttons).toBe(0);
  expect(sections.map(({ title }) => title)).toEqual(['Mon 15 March 2027', 'Tue 16 March 2027']);
  expect(new Set(sections.flatMap(({ rows }) => rows.map((row) => row[2]))).size).toBe(40);
  expect(sections[0].rows).toContainEqual([
    '11:00–12:00',
    expect.stringMatching(/^Machine [1-6]$/),
    'Scaling Postgres at work',
    'Speaker 0',
    '',
  ]);
});

test('a workshop: three machines, office hours, one closed on Wednesday, one order pinned', async () => {
  const you = await visit();
  const { page } = you;
  const planner = new Planner(you);
  await planner.planned(() => you.paste(sample('orders.tsv')));
  expect((await headers(you)).slice(0, 8)).toEqual(
    'Order,Customer,Ready,Due,Hours,Value,Must do,Planned'.split(','),
  );
  expect(await you.cell('Hours of SO-1002').inputValue()).toBe('4 h');

  await you.button('1 machine').click();
  await page.keyboard.insertText('Lathe, Mill, Press');
  await planner.planned(() => page.keyboard.press('Enter'));
  await planner.addRule('Working hours');
  await expectNoViolation(you, 'an editor');
  await planner.apply();
  await planner.addRule('Closed time');
  await page.getByLabel('Machine', { exact: true }).selectOption('Mill');
  await page.getByLabel('Day', { exact: true }).fill('2027-03-17');
  const before = await planner.apply();
  expect(await page.locator('.chip').allTextContents()).toEqual([
    'Lathe, Mill, Press',
    'Mon–Fri 08:00–17:00',
    'Mill closed Wed 17 Mar',
    '2 must be done',
  ]);
  const drawn = await planner.drawnText();
  expect(drawn).toEqual(expect.arrayContaining(['Mon 15 March', 'Fri 19', 'Closed', 'Acme']));
  expect(drawn).not.toContain('00:00');

  const { machine, start } = entryOf(before, 'SO-1005');
  const lanes = machine === 2 ? -1 : 1;
  const pinned = await planner.planned(() => planner.drag('SO-1005', { lanes }));
  expect(entryOf(pinned, 'SO-1005')).toMatchObject({ machine: machine + lanes, start });
  expect(pinned.moved).toContain('SO-1005');
  expect(await you.text('.moves b')).toBe(`${pinned.moved.length} moved since your last change`);
  expect(await you.cell('Due of SO-1005').inputValue()).toBe('Thu 18 Mar, 17:00');
  expect(await you.cell('Planned of SO-1005').inputValue()).toMatch(/, Thu 18, .* pinned$/);

  const { sections } = await planner.printed('By machine');
  expect(sections.map(({ title }) => title)).toEqual(['Lathe', 'Mill', 'Press', 'Left out']);
  expect(sections.flatMap(({ rows }) => rows)).toHaveLength(60);
  expect(sections[1].rows.filter(([when]) => when.startsWith('Wed'))).toEqual([]);
});

test('a week of deep-space requests: find one, and fit in one that is left out', async ({
  skip,
}) => {
  const shared = process.env.SLOTWISE_SHARED;
  skip(!shared, 'SLOTWISE_SHARED does not name the folder of public instances');
  const you = await visit();
  const planner = new Planner(you);
  const first = await planner.planned(() =>
    you.give(readFileSync(join(shared, 'real/satnet-W10.json'), 'utf8')),
  );
  expect(await planner.headline()).toMatch(/^2\d\d of 246 jobs, worth [\d,]+$/);

  const { job: last } = first.schedule.at(-1);
  await you.page.getByRole('searchbox').fill(last);
  expect(await you.cell(`Planned of ${last}`).inputValue()).toMatch(/^DSS-\d\d, /);

  const [id] = first.unscheduled;
  await you.page.locator('slotwise-left-out li button').first().click();
  await eventually(() => you.text('.card')).toMatch(/It would fit in place of \w+/);
  await expectNoViolation(you, 'a job that is left out');
  const fitted = await planner.planned(() =>
    you.page.getByRole('button', { name: /^Fit it in/ }).click(),
  );
  expect(fitted.unscheduled).not.toContain(id);
  expect((await planner.printed()).sections.flatMap(({ rows }) => rows)).toHaveLength(246);
});
