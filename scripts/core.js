/** Builds the C++ core. Run alone: `node scripts/core.js wasm|native|profile [TARGET…]`. */
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, join } from 'node:path';
import { fail, onPath, root, run } from './run.js';
import { setUp } from './setup.js';

const CONFIGURE = {
  // emcmake names an emulator with a flag that Node 20 rejects.
  wasm: ['emcmake', 'cmake', `-DCMAKE_CROSSCOMPILING_EMULATOR=${process.execPath}`],
  native: ['cmake'],
  profile: ['cmake', '-DSLOTWISE_SANITIZE=OFF'],
};

const env = {
  // Emscripten starts Python for every file, and a version manager's shim would double that cost.
  ...(existsSync('/usr/bin/python3') &&
    existsSync('/usr/share/emscripten') && { EMSDK_PYTHON: '/usr/bin/python3' }),
  ...process.env,
  // Where Debian keeps the JavaScript packages that Emscripten's optimiser needs.
  NODE_PATH: [process.env.NODE_PATH, '/usr/share/nodejs'].filter(Boolean).join(delimiter),
  CCACHE_BASEDIR: root,
  CCACHE_NOHASHDIR: '1',
  CCACHE_DEPEND: '1',
};

export function configureCore(flavour) {
  if (existsSync(join(root, 'build', flavour, 'build.ninja'))) return;
  const [command, ...args] = CONFIGURE[flavour];
  const cache = onPath('ccache')
    ? ['C', 'CXX'].map((l) => `-DCMAKE_${l}_COMPILER_LAUNCHER=ccache`)
    : [];
  run(command, [...args, ...cache, '-S', '.', '-B', `build/${flavour}`, '-G', 'Ninja'], { env });
}

export function buildCore(flavour, targets = []) {
  configureCore(flavour);
  run('ninja', ['-C', `build/${flavour}`, '-j', `${availableParallelism()}`, ...targets], { env });
}

if (process.argv[1] === import.meta.filename) {
  const [flavour, ...targets] = process.argv.slice(2);
  if (!(flavour in CONFIGURE)) fail('usage: node scripts/core.js wasm|native|profile [TARGET…]');
  await setUp('build', ...(flavour === 'wasm' ? [] : ['test']));
  buildCore(flavour, targets);
}
