import { expect, test } from 'vitest';
import { check, parse } from '../../dist/library/index.js';
import { sample, sampleBytes } from './support/samples';

test.each([
  ['instance-v1.json', 'result-v1.json', 14],
  ['table-v1.csv', 'result-v1.json', 14],
  ['dates-v1.json', 'dates-result-v1.json', 11_700],
  ['workbook-v1.xlsx', 'workbook-result-v1.json', 7],
])('%s still reads, and %s is still a schedule of it', async (file, result, value) => {
  const { instance, warnings } = await parse(sampleBytes(file));
  expect(warnings).toEqual([]);
  expect(await check(instance, JSON.parse(sample(result)))).toEqual({
    valid: true,
    value,
    problems: [],
  });
});
