/** A project outside the checkout, with the built tree packed and installed in it. */
import { execFile } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { inProject } from '../web/support/command';

/** Without what `npm test` has set, which would point a nested npm back at the checkout. */
export const plainEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|INIT_CWD$|NODE_(ENV|PATH)$)/i.test(name)),
);

export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'slotwise-')));
  return { folder, remove: () => rmSync(folder, { recursive: true, force: true }) };
}

/** Gives the program's standard output, and rejects with all that it printed if it fails. */
export const runIn = (cwd, command, args, env = {}) =>
  promisify(execFile)(command, args, { cwd, env: { ...plainEnv, ...env } }).then(
    ({ stdout }) => stdout,
    (error) => Promise.reject(new Error(`${error.message}\n${error.stdout}`)),
  );

/** npm with no network, and an empty cache in `folder`. */
export const offline = (folder) => ({
  npm_config_offline: 'true',
  npm_config_cache: join(folder, '.cache'),
  npm_config_audit: 'false',
  npm_config_update_notifier: 'false',
});

export async function installedProject() {
  const { folder, remove } = temporaryFolder();
  const npm = (cwd, ...args) => runIn(cwd, 'npm', args, offline(folder));
  const packed = await npm(inProject(''), 'pack', '--ignore-scripts', '--pack-destination', folder);
  const tarball = join(folder, packed.trim().split('\n').at(-1));
  writeFileSync(join(folder, 'package.json'), '{"private": true, "type": "module"}');
  await npm(folder, 'install', tarball);
  return { folder, tarball, remove };
}
