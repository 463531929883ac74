/** Links, the address bar, and the two modes in which the reader takes part. */
import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from 'vitest';
import { packLink, readLink } from '../../web/formats/link';
import { manyJobs } from './site.js';
import { eventually, useSite } from './visitor.js';

const visit = useSite();
const sample = (name) => readFileSync(new URL(`../samples/${name}`, import.meta.url), 'utf8');
const trap = {
  name: 'Trap',
  jobs: [
    { id: 'Quick', deadline: 3, length: 1 },
    { id: 'Urgent', deadline: 2, length: 2 },
  ],
};
const linkTo = (state) => `#${packLink({ instance: trap, algorithm: 'greedy', ...state })}`;

const recordScores = (page) =>
  page.addInitScript(() => {
    window.scores = [];
    document.addEventListener('slotwise-score', (event) => window.scores.push(event.detail));
  });
const lastScore = (page) => eventually(() => page.evaluate(() => window.scores.at(-1)));
const violations = async (page) => (await new AxeBuilder({ page }).analyze()).violations;

test('the frozen link opens at its step, and Share gives the same state back', async () => {
  const visitor = await visit({ path: new URL(sample('link-v1.txt')).hash });
  expect(await visitor.page.evaluate(() => window.results.map((r) => r.algorithm))).toEqual([
    'block-lp',
  ]);
  await eventually(() => visitor.text('.count')).toMatch(/^Step 2 of/);
  await visitor.button('Share').click();
  expect(readLink(await visitor.cell('Link').inputValue())).toEqual(
    JSON.parse(sample('link-v1.json')),
  );
  expect(await violations(visitor.page)).toEqual([]);
});

test('a link that was cut says so, and shows no instance', async () => {
  const { page } = await visit({ path: linkTo().slice(0, -9), solves: false });
  await eventually(() => page.getByRole('alert').innerText()).toContain('damaged');
  expect(await page.locator('slotwise-app').count()).toBe(0);
});

test('the address follows edits, and Back and Forward move between instances', async () => {
  const visitor = await visit({ path: linkTo() });
  const { page } = visitor;
  await visitor.solved(() => visitor.type('Deadline of Urgent', '3'));
  await eventually(() => readLink(page.url()).instance.jobs[1].deadline).toBe(3);
  await visitor.open(manyJobs(1200));
  await visitor.button('Share').click();
  await visitor.button('Save the instance as a file').waitFor();
  await visitor.button('Close').click();
  await page.goBack();
  await eventually(() => visitor.cell('Deadline of Urgent').inputValue()).toBe('3');
  await page.goForward();
  await eventually(() => visitor.text('h1')).toBe('1200 jobs');
});

test('#example= and #src= open what they name', async () => {
  const visitor = await visit({ path: '#example=greedy-worst-case' });
  expect(await visitor.result()).toMatchObject({ algorithm: 'greedy', value: 1 });
  await visitor.page.route('**/week.json', (route) => route.fulfill({ json: trap }));
  const change = () => visitor.page.evaluate(() => location.assign('#src=week.json'));
  expect(await visitor.solved(change)).toMatchObject({ algorithm: 'auto', value: 2 });
});

test('Your turn explains a broken rule and scores a schedule, by pointer and by key', async () => {
  const { page } = await visit({ path: linkTo({ mode: 'your-turn' }), before: recordScores });
  const block = (name) => page.getByRole('button', { name: new RegExp(`^${name},`) });
  await eventually(() => page.locator('.tiles dd').allInnerTexts()).toEqual([
    '0 jobs',
    '1 job',
    '2 jobs',
  ]);
  const { x, y, width, height } = await block('Urgent').boundingBox();
  const lane = await page.locator('slotwise-board .lane').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, lane.y + lane.height / 2, { steps: 3 });
  await page.mouse.up();
  await lastScore(page).toMatchObject({ valid: true, value: 1, score: 0.5 });

  await block('Quick').press('ArrowUp');
  await page.getByText(/overlaps/).waitFor();
  await lastScore(page).toMatchObject({ valid: false, score: 0 });
  await page.keyboard.press('Shift+ArrowRight');
  await lastScore(page).toMatchObject({ value: 2, algorithmValue: 1, optimum: 2, score: 1 });
  expect(await violations(page)).toEqual([]);
});

test.each([
  ['coverage', 3],
  ['completion', 4],
  ['machines', 1],
])('Your turn scores the objective %s', async (objective, value) => {
  const jobs = [
    { id: 'A', deadline: 1, length: 1 },
    { id: 'B', release: 1, deadline: 3, length: 2 },
  ];
  const path = linkTo({ instance: { objective, jobs }, algorithm: 'auto', mode: 'your-turn' });
  const { page } = await visit({ path, before: recordScores });
  for (const name of [/^A,/, /^B,/]) await page.getByRole('button', { name }).press('Enter');
  await lastScore(page).toMatchObject({ valid: true, value, score: 1 });
});

test('a prediction is marked, with the reason', async () => {
  const visitor = await visit({ path: linkTo({ mode: 'your-turn' }), before: recordScores });
  await visitor.button('Predict the next step').click();
  await visitor.button('Urgent').click();
  await visitor.page.getByText(/^No\. Take Quick/).waitFor();
  await visitor.button('Try again').click();
  await visitor.button('Quick').click();
  await lastScore(visitor.page).toMatchObject({ exercise: 'prediction', right: 1, score: 1 });
});

test("Break it finds greedy's ratio of 2, and loads the instance", async () => {
  const visitor = await visit({ path: '#example=ground-station' });
  await visitor.page.getByRole('tab', { name: 'Break it' }).click();
  await visitor.solved(() => visitor.button('Search').click());
  await visitor.page.getByText(/is now loaded/).waitFor();
  expect(await visitor.page.locator('.tiles dd').first().innerText()).toBe('2');
  expect(await visitor.text('h1')).toBe('A bad case for greedy');
  expect(await violations(visitor.page)).toEqual([]);
});
