/**
 * npm's `prepare`, the one script that it runs for a dependency on a repository or a folder. It also
 * runs for `npm install`, `npm ci` and `npx` inside a checkout, which should not start a build.
 */
import { realpathSync } from 'node:fs';
import { fail, root, run } from './run.js';

const {
  npm_command: command,
  npm_config_global: global,
  npm_config_ignore_scripts: ignoreScripts,
  npm_config_local_prefix: project,
  _PACOTE_NO_PREPARE_: preparingClone,
} = process.env;

/** For a git dependency npm first installs in its clone, and then asks again from outside. */
function wantsBuild() {
  // npm 10 runs this for `npm pack` even when told to run no scripts.
  if (ignoreScripts === 'true') return false;
  const fromInside = project !== undefined && realpathSync(project) === realpathSync(root);
  return !fromInside || global === 'true' || ['pack', 'publish', 'link'].includes(command);
}

/** The caller's flags, which would send the build's own `npm ci` elsewhere or make it do nothing. */
const CALLERS_OWN =
  /^npm_config_(global|location|(local_|global_)?prefix|dry_run|package_lock(_only)?|workspaces?|bin_links|omit|json)$/i;

// npm would build, report success, and leave a link to the clone that it has just deleted.
if (preparingClone && global === 'true')
  fail(
    'npm cannot install this globally from git. Run "npm pack" in a checkout, and install the tarball.',
  );

if (wantsBuild()) {
  const env = Object.entries(process.env).filter(([name]) => !CALLERS_OWN.test(name));
  // Standard output is kept for what `npm pack --json` prints.
  run(process.execPath, ['scripts/build.js'], { env: Object.fromEntries(env), stdio: [0, 2, 2] });
}
