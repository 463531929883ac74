/** Installs what a task needs and the machine lacks. */
import { existsSync, mkdirSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fetchGlpk } from './glpk.js';
import { fail, onPath, root, run } from './run.js';

const INCLUDE_FOLDERS = ['/usr/include', '/usr/local/include', '/opt/homebrew/include'];

const findHeaders = (name) =>
  INCLUDE_FOLDERS.map((folder) => join(folder, name)).find((path) => existsSync(path));

/** Each need is met by any of its commands or by its header folder; `debian` provides it. */
const NEEDS = {
  build: [
    { debian: 'cmake', commands: ['cmake'] },
    { debian: 'ninja-build', commands: ['ninja'] },
    { debian: 'emscripten', commands: ['emcc'] },
    { debian: 'rapidjson-dev', headers: 'rapidjson' },
    { debian: 'liblemon-dev', headers: 'lemon' },
  ],
  test: [
    { debian: 'g++', commands: ['c++'] },
    { debian: 'doctest-dev', headers: 'doctest' },
    { debian: 'chromium', commands: ['chromium', 'chromium-browser', 'google-chrome'] },
    { debian: 'firefox-esr', commands: ['firefox-esr', 'firefox'] },
  ],
  lint: [
    { debian: 'clang-format', commands: ['clang-format'] },
    { debian: 'clang-tidy', commands: ['clang-tidy'] },
  ],
};

const isMet = ({ commands, headers }) => (headers ? findHeaders(headers) : commands.some(onPath));

function installSystemPackages(needs) {
  const missing = needs.filter((need) => !isMet(need)).map((need) => need.debian);
  if (missing.length === 0) return;
  const asRoot = process.getuid?.() === 0;
  if (!onPath('apt-get') || !(asRoot || onPath('sudo'))) {
    fail(`Install these, named here as Debian does, and run this again: ${missing.join(' ')}`);
  }
  console.log(`Installing ${missing.join(', ')} with apt-get. This takes a few minutes.`);
  const apt = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'];
  const [command, ...args] = asRoot ? apt : ['sudo', ...apt];
  // One unreachable source fails the update, though the packages may be in another.
  run(command, [...args, 'update'], { mayFail: true });
  run(command, [...args, 'install', '-y', '--no-install-recommends', ...missing], {
    // Its output is hundreds of lines of progress; its errors still show.
    stdio: ['inherit', 'ignore', 'inherit'],
  });
}

/** Emscripten must not see the system's own C headers, so each library gets a link of its own. */
function linkHeaders(needs) {
  const folder = join(root, 'build/deps/include');
  mkdirSync(folder, { recursive: true });
  for (const { headers } of needs) {
    if (!headers || existsSync(join(folder, headers))) continue;
    rmSync(join(folder, headers), { force: true });
    symlinkSync(findHeaders(headers), join(folder, headers));
  }
}

export function installNpmPackages(folder = root) {
  const changed = (file) => statSync(join(folder, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (changed('node_modules/.package-lock.json') >= changed('package-lock.json')) return;
  run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], {
    cwd: folder,
  });
}

/** Debian 12's own Node is too old, and would fail only after minutes of compiling. */
function requireNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (process.getBuiltinModule && (major > 20 || minor >= 19)) return;
  fail(
    `This is Node ${process.versions.node}. Install Node 20.19, or 22.3 or later, and run this again.`,
  );
}

export async function setUp(...tasks) {
  requireNode();
  const needs = tasks.flatMap((task) => NEEDS[task]);
  installSystemPackages(needs);
  linkHeaders(needs);
  installNpmPackages();
  await fetchGlpk();
}
