import { expect, test } from 'vitest';
import { parse } from '../../web/formats/parse';
import { lines, messageOf } from './support/reading';

const table = (separator, cells) =>
  lines(`length${separator}weight`, ...cells.map((cell) => `1${separator}"${cell}"`));

test.each([
  ['1,5', 1.5],
  ['.5', 0.5],
  ['12.0', 12],
  ['+3', 3],
  ['−3', -3],
  ['(3)', -3],
  ['１２', 12],
  ['1,234.5', 1234.5],
  ['1.234,5', 1234.5],
  ['1,234,567', 1234567],
  ['1.234.567', 1234567],
  ['1 234,5', 1234.5],
  ['1\u202f234', 1234],
  ["1'234.5", 1234.5],
  ['1,23,456', 123456],
  ['0,333', 0.333],
  ['$5', 5],
  ['-$5.50', -5.5],
  ['5,50 €', 5.5],
  ['EUR 7', 7],
  ['5,-', 5],
  ['50%', 0.5],
  ['1e3', 1000],
  ['2.5E-1', 0.25],
  ['2,5E+02', 250],
  ['0.30000000000000004', 0.30000000000000004],
])('%s is %d', async (cell, weight) => {
  for (const separator of ',;\t')
    expect(await parse(table(separator, [cell]))).toMatchObject({
      instance: { jobs: [{ weight }] },
      warnings: [],
    });
});

test.each([
  'soon',
  '1.2.3',
  '1,23,4',
  '12 34',
  '3 apples',
  '0x10',
  'NaN',
  'n/a',
  '#DIV/0!',
  '--3',
  '$',
  '1/2',
  '3-4',
])('%s is refused with its row, column and value', async (cell) => {
  expect(await messageOf(table(',', ['1', cell]))).toContain(
    `Row 3, column "weight": "${cell}" is not a number`,
  );
});

test.each([
  [';', ['1.200', '2,5'], 1200, false],
  [';', ['1.200', '2.5'], 1.2, false],
  [',', ['1,200', '2,5'], 1.2, false],
  [',', ['1.234'], 1.234, false],
  [',', ['1,234'], 1234, true],
  [';', ['1,234'], 1.234, true],
  [';', ['1.234 €'], 1234, true],
  ['\t', ['1,200', '850'], 1200, true],
  ['\t', ['1.234'], 1.234, true],
])('apart by %j, the first of %j is %d', async (separator, cells, weight, warned) => {
  const { instance, warnings } = await parse(table(separator, cells));
  expect(instance.jobs[0].weight).toBe(weight);
  expect(warnings).toEqual(warned ? [expect.stringContaining('# decimal:')] : []);
});

test('where nothing tells what 1.234 means, the message says how to', async () => {
  const text = table(';', ['1.234']);
  expect(await messageOf(text)).toMatch(/could be 1.234 or 1234.*# decimal: comma/);
  expect((await parse(`# decimal: comma\n${text}`)).instance.jobs[0].weight).toBe(1234);
  expect((await parse(`# decimal: point\n${text}`)).instance.jobs[0].weight).toBe(1.234);
});

test('another column settles the decimal mark', async () => {
  expect((await parse(lines('length;weight', '0,5;1.234'))).instance.jobs).toEqual([
    { length: 0.5, weight: 1234 },
  ]);
});
