/** Which of npm's commands start a build: the real npm, on a checkout whose build only leaves a mark. */
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { inProject } from '../web/support/command';
import { offline, runIn, temporaryFolder } from './project';

const { folder, remove } = temporaryFolder();
const [checkout, consumer, log] = ['checkout', 'consumer', 'log'].map((name) => join(folder, name));

const FROM_GIT = ['install', `git+${pathToFileURL(checkout)}`, '--allow-git=root'];

const BUILD = `import * as fs from 'node:fs';
fs.appendFileSync(${JSON.stringify(log)}, (process.env.npm_config_dry_run ? 'dry' : 'built') + ' ');
fs.mkdirSync('dist/cli', { recursive: true });
fs.writeFileSync('dist/cli/slotwise.js', '#!/usr/bin/env node\\n', { mode: 0o755 });
console.log('Building');`;

async function buildsBy(cwd, ...args) {
  writeFileSync(log, '');
  const printed = await runIn(cwd, 'npm', args, offline(folder));
  expect(printed).not.toContain('Building');
  return readFileSync(log, 'utf8').trim();
}

beforeAll(async () => {
  const { devDependencies, ...manifest } = JSON.parse(readFileSync(inProject('package.json')));
  for (const file of ['scripts/prepare.js', 'scripts/run.js', '.gitignore'])
    cpSync(inProject(file), join(checkout, file));
  writeFileSync(join(checkout, 'package.json'), JSON.stringify(manifest));
  writeFileSync(join(checkout, 'scripts/build.js'), BUILD);
  mkdirSync(consumer);
  writeFileSync(join(consumer, 'package.json'), '{}');
  const git = (...args) => runIn(checkout, 'git', args);
  await git('init');
  await git('add', '.');
  const anonymous = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  await git(...anonymous.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'All');
});
afterAll(remove);

test('installing from git builds once', async () => {
  expect(await buildsBy(consumer, ...FROM_GIT)).toBe('built');
  expect(existsSync(join(consumer, 'node_modules/.bin/slotwise'))).toBe(true);
});

test('a global install from git, which npm leaves broken, is refused before it builds', async () => {
  const installing = buildsBy(
    consumer,
    ...FROM_GIT,
    '--global',
    '--prefix',
    join(folder, 'global'),
  );
  await expect(installing).rejects.toThrow('install the tarball');
  expect(readFileSync(log, 'utf8')).toBe('');
});

test("packing builds once, without the caller's flags", async () => {
  expect(await buildsBy(checkout, 'pack', '--dry-run')).toBe('built');
});

test.each([['install'], ['ci'], ['exec', '--no', 'slotwise']])(
  'npm %s in a checkout does not build',
  async (...args) => expect(await buildsBy(checkout, ...args)).toBe(''),
);
