/** Installs what a task needs and the machine lacks. */
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fetchLibraries } from './libraries.js';
import { fail, onPath, root, run } from './run.js';

/** Each need is met by any of its commands or by its file; `debian` provides it. */
const NEEDS = {
  build: [
    { debian: 'cmake', commands: ['cmake'] },
    { debian: 'ninja-build', commands: ['ninja', 'make'] },
    { debian: 'emscripten', commands: ['emcc'] },
    // Debian's source archives need it.
    ...(onPath('apt-get') ? [{ debian: 'xz-utils', commands: ['xz'] }] : []),
  ],
  test: [
    { debian: 'g++', commands: ['c++'] },
    { debian: 'chromium', commands: ['chromium', 'chromium-browser', 'google-chrome'] },
    { debian: 'firefox-esr', commands: ['firefox-esr', 'firefox'] },
  ],
  lint: [
    { debian: 'clang-format', commands: ['clang-format'] },
    { debian: 'clang-tidy', commands: ['clang-tidy'] },
  ],
  hosts: [
    { debian: 'mkdocs', commands: ['mkdocs'] },
    { debian: 'mkdocs-material', file: '/usr/share/doc/mkdocs-material' },
    { debian: 'python3-sphinx', commands: ['sphinx-build'] },
    { debian: 'hugo', commands: ['hugo'] },
    { debian: 'pandoc', commands: ['pandoc'] },
    { debian: 'jupyter-nbconvert', commands: ['jupyter-nbconvert'] },
    { debian: 'webkit2gtk-driver', commands: ['WebKitWebDriver'] },
    { debian: 'xvfb', commands: ['xvfb-run'] },
    { debian: 'xauth', commands: ['xauth'] },
  ],
  portability: [
    { debian: 'clang-19', commands: ['clang++-19'] },
    { debian: 'libc++-19-dev', file: '/usr/lib/llvm-19/include/c++/v1/vector' },
  ],
};

const LIBRARIES = { build: ['glpk', 'rapidjson', 'lemon'], test: ['doctest'] };

const isMet = ({ commands, file }) => (file ? existsSync(file) : commands.some(onPath));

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
  if (process.platform === 'win32')
    fail(
      'Slotwise does not build on Windows itself. Use WSL ("wsl --install -d Debian"), and clone it there.',
    );
  requireNode();
  installSystemPackages(tasks.flatMap((task) => NEEDS[task]));
  installNpmPackages();
  await fetchLibraries(tasks.flatMap((task) => LIBRARIES[task] ?? []));
}
