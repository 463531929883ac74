import { expect, test } from 'vitest';
import { check } from '../../dist/library/index.js';
import { eventually, useSite } from './visitor.js';

const visit = useSite();
const save = (you, name) => you.download(() => you.button(name).click());

test('every export is what it says, and an exported instance opens again', async () => {
  const you = await visit();
  const first = await you.result();
  await you.button('Export').click();
  const files = {};
  for (const name of [
    'Instance as JSON',
    'Instance as CSV',
    'Schedule as JSON',
    'Schedule as CSV',
    'Picture as SVG',
    'Picture as PNG',
  ])
    files[name] = await save(you, name);
  await you.button('Close').click();
  const text = (name) => files[name].bytes.toString();
  expect(files['Schedule as CSV'].name).toBe('ground-station-tuesday-schedule.csv');
  const verdict = await check(
    JSON.parse(text('Instance as JSON')),
    JSON.parse(text('Schedule as JSON')),
  );
  expect(verdict).toMatchObject({ valid: true, value: 6 });
  expect(text('Schedule as CSV')).toContain('Survey,Dish,5,8');
  expect(text('Picture as SVG')).toMatch(/^<svg .*>Survey<\/text>/s);
  expect(files['Picture as PNG'].bytes.toString('latin1', 1, 4)).toBe('PNG');
  expect(files['Picture as PNG'].bytes.readUInt32BE(16)).toBe(2400);
  for (const name of ['Instance as JSON', 'Instance as CSV']) {
    await you.open(text(name), files[name].name);
    await you.page.getByRole('tab', { name: 'Watch' }).click();
    expect((await you.choose('greedy')).schedule).toEqual(first.schedule);
  }
});

test('names stay text in the page, the picture and the CSV', async () => {
  const you = await visit();
  const names = [
    '<img src=x onerror=alert(1)>',
    '</text><script>',
    '=1+1',
    '__proto__',
    'a\u0001"&([',
  ];
  const jobs = names.map((id, at) => ({ id, release: at, deadline: at + 2, length: 2 }));
  await you.choose('admission');
  await you.open({ name: '</title><b>', machines: ['<i>'], jobs });
  await you.button('As a table').click();
  expect((await you.tableRows()).map(([name]) => name)).toEqual(names);
  expect(await you.text('h1')).toBe('</title><b>');
  await you.page.getByLabel('Speed').selectOption('16');
  await you.button('Play').click();
  await eventually(() => you.text('.count')).toBe('Result');
  expect(await you.page.locator('img').count()).toBe(0);
  await you.button('Export').click();
  const svg = (await save(you, 'Picture as SVG')).bytes.toString();
  const { tags, words } = await you.page.evaluate((text) => {
    const picture = new DOMParser().parseFromString(text, 'image/svg+xml');
    const tags = new Set([...picture.querySelectorAll('*')].map(({ tagName }) => tagName));
    return { tags: [...tags], words: picture.documentElement.textContent };
  }, svg);
  expect(['svg', 'title', 'rect', 'clipPath', 'g', 'text', 'polyline']).toEqual(
    expect.arrayContaining(tags),
  );
  expect(words).toContain('</text><script>');
  expect((await save(you, 'Schedule as CSV')).bytes.toString()).not.toMatch(/^=/m);
});
