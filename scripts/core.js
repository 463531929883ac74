/** Builds the C++ core. Run alone: `node scripts/core.js FLAVOUR [TARGET…]`. */
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, join } from 'node:path';
import { writeCompileCommands } from './editor.js';
import { fail, onPath, root, run } from './run.js';
import { setUp } from './setup.js';

// emcmake names an emulator with a flag that Node 20 rejects.
const EMSCRIPTEN = ['emcmake', 'cmake', `-DCMAKE_CROSSCOMPILING_EMULATOR=${process.execPath}`];

/** `dev` and `profile` compile each source alone, so that they rebuild quickly after an edit. */
const CONFIGURE = {
  wasm: EMSCRIPTEN,
  dev: [...EMSCRIPTEN, '-DSLOTWISE_BATCHES=OFF', '-DCMAKE_EXE_LINKER_FLAGS=--profiling-funcs'],
  native: ['cmake'],
  profile: ['cmake', '-DSLOTWISE_BATCHES=OFF', '-DSLOTWISE_SANITIZE=OFF'],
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
  const folder = `build/${flavour}`;
  const [command, ...args] = CONFIGURE[flavour];
  if (onPath('ccache'))
    args.push(...['C', 'CXX'].map((l) => `-DCMAKE_${l}_COMPILER_LAUNCHER=ccache`));
  if (onPath('ninja') && !existsSync(join(root, folder, 'CMakeCache.txt')))
    args.push('-G', 'Ninja');
  run(command, [...args, '--log-level=WARNING', '-S', '.', '-B', folder], { env });
  writeCompileCommands();
}

export function buildCore(flavour, targets = []) {
  configureCore(flavour);
  const chosen = targets.flatMap((target) => ['--target', target]);
  run('cmake', ['--build', `build/${flavour}`, '-j', `${availableParallelism()}`, ...chosen], {
    env,
  });
}

if (process.argv[1] === import.meta.filename) {
  const [flavour, ...targets] = process.argv.slice(2);
  if (!(flavour in CONFIGURE))
    fail(`usage: node scripts/core.js ${Object.keys(CONFIGURE).join('|')} [TARGET…]`);
  await setUp('build', ...(CONFIGURE[flavour][0] === 'emcmake' ? [] : ['test']));
  buildCore(flavour, targets);
}
