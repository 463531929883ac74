/** Compare, Your turn and Break it. */
import { expect, test } from 'vitest';
import { algorithms } from '../../dist/library/index.js';
import { linkTo } from './trap.js';
import { eventually, expectNoViolation, useSite } from './visitor.js';

const visit = useSite();

const recordScores = (page) =>
  page.addInitScript(() => {
    window.scores = [];
    document.addEventListener('slotwise-score', (event) => window.scores.push(event.detail));
  });
const lastScore = (page) => eventually(() => page.evaluate(() => window.scores.at(-1)));

test('Compare runs every algorithm that applies, and shows any two side by side', async () => {
  const you = await visit();
  const instance = await you.page
    .locator('slotwise-app')
    .evaluate((app) => app.session.state.instance);
  const applying = (await algorithms(instance)).filter(({ applies }) => applies);
  await you.page.getByRole('tab', { name: 'Compare' }).click();
  await you.button('Run again').waitFor();
  const table = you.page.getByRole('table', { name: 'Comparison' });
  const titles = await table.getByRole('rowheader').allInnerTexts();
  expect(titles.sort()).toEqual(applying.map(({ title }) => title).sort());
  const greedy = table.getByRole('row', { name: /^Greedy: earliest/ }).getByRole('cell');
  expect(await greedy.allInnerTexts()).toEqual([
    '6 jobs',
    '',
    '0.857',
    '2-approximation',
    expect.stringMatching(/s$/),
  ]);
  expect(await you.page.locator('.pair b').allInnerTexts()).toEqual(['6 jobs', '7 jobs']);
  await you.page.getByRole('combobox', { name: 'Second timeline' }).selectOption('greedy');
  expect(await you.page.locator('.pair b').allInnerTexts()).toEqual(['6 jobs', '6 jobs']);
  expect(await you.page.evaluate(() => window.results.length)).toBe(1);
  await you.type('Deadline of Weather', '30');
  await eventually(() => greedy.first().innerText()).toBe('7 jobs');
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
  await expectNoViolation({ page });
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
  await expectNoViolation(visitor);
});
