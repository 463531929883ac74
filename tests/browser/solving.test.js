import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { algorithms, check } from '../../dist/library/index.js';
import { manyJobs, siteFolder } from './site.js';
import { eventually, useSite } from './visitor.js';

const visit = useSite();
const TWO = {
  jobs: [
    { id: 'a', deadline: 4, length: 3, weight: 2 },
    { id: 'b', deadline: 4, length: 3, weight: 5 },
  ],
};

test('opens on a solved example, with its bound and guarantee, from one script', async () => {
  const you = await visit();
  expect(await you.result()).toMatchObject({
    algorithm: 'greedy',
    value: 6,
    guarantee: { ratio: 2 },
  });
  expect(await you.text('.big.value')).toBe('6 jobs');
  await eventually(() => you.text('.gap')).toMatch(/^86% of the best.*never below half/s);
  expect(await you.text('.big.bound')).toBe('7 jobs');
  expect(await you.text('.badge')).toBe('2-approximation on this problem');
  expect(await you.drawnText()).toEqual(expect.arrayContaining(['Dish', 'Survey', 'Weather']));
  await you.page.getByText('Why 2 jobs are left out').click();
  expect(await you.text('slotwise-watch details li')).toMatch(/^Weather: \w+/);
  // The bound came from the background, which announces nothing.
  expect(await you.page.evaluate(() => window.results.length)).toBe(1);
  expect(you.requests).toEqual(['', 'page.js']);
});

test('plays forwards and backwards, with a reason and a line for each step', async () => {
  const you = await visit();
  await you.button('As a table').click();
  const result = await you.tableRows();
  const look = async () => [
    await you.text('.reason'),
    await you.text('li[aria-current]'),
    await you.tableRows(),
  ];
  await you.button('Go to the start').click();
  expect((await you.tableRows()).map((row) => row[1])).toEqual(Array(8).fill('Waiting'));
  const seen = [];
  for (let step = 0; step < 7; step++) {
    await you.button('Next step').click();
    seen.push(await look());
  }
  expect(seen[1].slice(0, 2)).toEqual([
    'Take Ping: of the 8 jobs that still fit, it can finish first, at 1.',
    'take the job that finishes first',
  ]);
  for (const earlier of seen.slice(0, -1).reverse()) {
    await you.button('Previous step').click();
    expect(await look()).toEqual(earlier);
  }
  await you.page.getByLabel('Speed').selectOption('64');
  await you.button('Play').click();
  await eventually(() => you.text('.count')).toBe('Result');
  expect(await you.tableRows()).toEqual(result);
  expect(await you.button('Play').count()).toBe(1);
});

test('a file is solved with no further click, and each algorithm can be chosen for it', async () => {
  const you = await visit();
  expect(await you.open(TWO)).toMatchObject({ algorithm: 'auto', value: 5 });
  const applying = (await algorithms(TWO)).filter(
    ({ applies, id }) => applies && id !== 'auto' && id !== 'greedy',
  );
  for (const algorithm of [...applying.map(({ id }) => id), 'greedy']) {
    const result = await you.choose(algorithm);
    expect(result.algorithm).toBe(algorithm);
    expect((await check(TWO, result)).valid).toBe(true);
  }
  expect(await you.text('.badge')).toBe('No guarantee on this problem');
  expect((await you.open({ jobs: [] })).algorithm).toBe('greedy');
});

test('a dropped file opens', async () => {
  const you = await visit();
  const dataTransfer = await you.page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'dropped.json'));
    return transfer;
  }, JSON.stringify(TWO));
  expect(
    (await you.solved(() => you.page.dispatchEvent('body', 'drop', { dataTransfer }))).value,
  ).toBe(5);
  expect(await you.text('h1')).toBe('dropped');
});

test('a malformed file gets one message; the page keeps what it had, and the next file works', async () => {
  const you = await visit();
  await you.give({ jobs: [{ id: 'backwards', deadline: 9, length: -3 }] });
  const alert = you.page.getByRole('alert');
  for (const word of ['backwards', 'length', '-3']) expect(await alert.innerText()).toContain(word);
  expect(await you.text('.big.value')).toBe('6 jobs');
  expect(await you.cell('Name of Ping').count()).toBe(1);
  await you.give('{"jobs": [', 'cut.json');
  await eventually(() => alert.innerText()).toMatch(/^cut.json was not opened/);
  expect((await you.open(TWO)).value).toBe(5);
  expect(await alert.count()).toBe(0);
});

test('Stop ends a long run, and the next solve works', async () => {
  const you = await visit();
  // Each job pushes out all the lighter ones, which are then accepted again: 2^26 - 1 times in all.
  const jobs = Array.from({ length: 26 }, (_, i) => ({
    deadline: 2 ** 26,
    length: 2 ** i,
    weight: 4 ** i,
  }));
  await you.choose('admission');
  await you.give({ jobs });
  expect((await you.solved(() => you.button('Stop').click())).stopped).toBe(true);
  expect(await you.text('.time')).toMatch(/^Stopped after/);
  expect((await you.open(TWO)).value).toBe(5);
});

test('Stop keeps the best schedule of a search, whose progress is plotted', async () => {
  const you = await visit();
  const instance = manyJobs(1500, { machines: 4, weighted: true });
  await you.open(instance);
  await you.page.getByText('Time limit, seed and accuracy').click();
  await you.page.getByLabel('Time limit').fill('600');
  await you.page.keyboard.press('Enter');
  await you.button('Stop').waitFor();
  const progress = () =>
    you.page.locator('slotwise-app').evaluate(({ session }) => session.outcome.progress.length);
  await eventually(progress).toBeGreaterThan(2);
  const result = await you.solved(() => you.button('Stop').click());
  expect(result).toMatchObject({ stopped: true, status: 'feasible' });
  expect(await check(instance, result)).toMatchObject({ valid: true, value: result.value });
  expect(await you.text('.time')).toMatch(/^Stopped after/);
  expect(await you.text('slotwise-plot figcaption')).toMatch(/value [\d,]+/);
});

test('works from disk, a table included', async () => {
  const you = await visit({ path: pathToFileURL(join(siteFolder, 'index.html')).href });
  expect((await you.open('job,due,duration\na,4,2\nb,9,3\n', 'jobs.csv')).value).toBe(2);
});

test('starts in a sandboxed frame, where storage throws', async () => {
  const you = await visit({ path: 'errata.html', solves: false });
  await you.page.evaluate(() => {
    document.body.innerHTML =
      '<iframe sandbox="allow-scripts" src="index.html" width="1300" height="800"></iframe>';
  });
  const frame = you.page.frameLocator('iframe');
  await eventually(() => frame.locator('.big.value').innerText()).toBe('6 jobs');
  await frame.getByLabel('Deadline of Weather').fill('30');
  await eventually(() => frame.locator('.big.value').innerText()).toBe('7 jobs');
});

test('schedules a week of deep-space requests', async ({ skip }) => {
  const shared = process.env.SLOTWISE_SHARED;
  skip(!shared, 'SLOTWISE_SHARED does not name the folder of public instances');
  const text = readFileSync(join(shared, 'real/satnet-W10.json'), 'utf8');
  const you = await visit();
  await you.open(text);
  for (const algorithm of ['greedy', 'admission', 'local-ratio']) {
    const result = await you.choose(algorithm);
    expect(result.schedule.length).toBeGreaterThan(100);
    expect((await check(JSON.parse(text), result)).valid).toBe(true);
  }
  expect(await you.drawnText()).toContain('DSS-14');
});
