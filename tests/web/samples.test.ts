import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check, parse } from '../../dist/library/index.js';
import { inProject } from './support/command';

const sample = (name) => readFileSync(inProject(`tests/samples/${name}`));

test.each([
  ['instance-v1.json', 'result-v1.json', 14],
  ['table-v1.csv', 'result-v1.json', 14],
  ['dates-v1.json', 'dates-result-v1.json', 11_700],
  ['workbook-v1.xlsx', 'workbook-result-v1.json', 7],
])('%s still reads, and %s is still a schedule of it', async (file, result, value) => {
  const { instance, warnings } = await parse(sample(file));
  expect(warnings).toEqual([]);
  expect(await check(instance, JSON.parse(sample(result)))).toEqual({
    valid: true,
    value,
    problems: [],
  });
});
