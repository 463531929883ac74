/** The algorithm that the manual adds as an example still compiles against the core. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { inProject } from '../web/support/command';
import { readPage } from './markdown';

test('the files of "Adding an algorithm" compile', () => {
  const folder = mkdtempSync(join(tmpdir(), 'slotwise-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = readPage('docs/extending.md').blocks.filter(({ mark }) => mark === 'file');
  for (const { detail, text } of files) {
    mkdirSync(dirname(join(folder, detail)), { recursive: true });
    writeFileSync(join(folder, detail), text);
  }
  const sources = files.map(({ detail }) => detail).filter((name) => name.endsWith('.cpp'));
  expect(sources).toHaveLength(2);
  const includes = ['src', ...['src', 'tests/core', 'build/deps/include'].map((p) => inProject(p))];
  const { status, stderr } = spawnSync(
    'c++',
    ['-std=c++20', '-fsyntax-only', ...includes.map((path) => `-I${path}`), ...sources],
    { cwd: folder, encoding: 'utf8' },
  );
  expect(status, stderr).toBe(0);
});
