/** The algorithm, the objective and the rule that the manual adds still fit the source. */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Ajv from 'ajv';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { inProject } from '../web/support/command';
import { applyBlocks, applyHunk } from './edits';
import { readPage } from './markdown';

const COPIED = ['src', 'scripts', 'web', 'docs/formats.md', 'package.json'];
const sections = readFileSync(inProject('docs/extending.md'), 'utf8').split(/^## /m).slice(1);

/** By the section's title. */
const touched = {};
let folder;

function run(command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd: folder, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
}

beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'slotwise-'));
  for (const path of COPIED) cpSync(inProject(path), join(folder, path), { recursive: true });
  for (const section of sections)
    touched[section.split('\n')[0]] = applyBlocks(readPage('', section).blocks, folder);
  run(process.execPath, 'scripts/fields.js');
}, 60_000);
afterAll(() => rmSync(folder, { recursive: true }));

test('each touches as many files as the manual says', () => {
  const counts = Object.entries(touched).map(([title, paths]) => [title, new Set(paths).size]);
  expect(Object.fromEntries(counts)).toEqual({
    'Adding an algorithm': 4,
    'Adding an objective': 5,
    'Adding a rule': 13,
    'Adding a proof': 0,
  });
});

test('what they touch compiles, and so does what uses the goal, the timing and the tables', () => {
  const sources = [
    ...Object.values(touched)
      .flat()
      .filter((path) => path.endsWith('.cpp')),
    'src/bindings/read_fields.cpp',
    'src/catalogue/simple_bound.cpp',
    'src/goals/value.cpp',
    'src/model/problem_class.cpp',
    'src/search/plan/losses.cpp',
    'src/search/plan/timing.cpp',
  ];
  // As one unit, so that the headers are read once.
  writeFileSync(join(folder, 'all.cpp'), sources.map((path) => `#include "${path}"\n`).join(''));
  const includes = ['src', inProject('tests/core'), inProject('build/deps/include')];
  const flags = ['-std=c++20', '-fsyntax-only', '-Werror=switch'];
  run('c++', ...flags, ...includes.map((path) => `-I${path}`), 'all.cpp');
}, 300_000);

test('the schema takes the objective and the rule, and refuses what the rows refuse', () => {
  const validate = new Ajv().compile(
    JSON.parse(readFileSync(join(folder, 'instance.schema.json'))),
  );
  const jobs = [{ length: 2, deadline: 3 }];
  expect(validate({ objective: 'tardy', rest: '15 min', jobs })).toBe(true);
  expect(validate({ objective: 'tardy', preemptive: true, jobs })).toBe(false);
  expect(validate({ objective: 'throughput', rest: 1, jobs })).toBe(false);
});

test('an edit that no longer fits is caught', () => {
  expect(applyHunk('\na\nb\nc\n', ' a\n-b\n+x\n', 'f')).toBe('\na\nx\nc\n');
  expect(() => applyHunk('\na\nbb\n', ' a\n-b\n+x\n', 'f')).toThrow(/0 times/);
  expect(() => applyHunk('\na\nb\na\n', ' a\n+x\n', 'f')).toThrow(/2 times/);
});
