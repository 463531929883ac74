/**
 * Writes build/compile_commands.json, where clangd looks for it. CMake's own lists batches of
 * sources, and this lists each source.
 */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder, root } from './run.js';

export const SOURCE_FLAGS = [
  '-std=c++20',
  '-Isrc',
  '-Itests/core',
  '-isystem',
  'build/deps/include',
  '-isystem',
  'build/deps/glpk/src',
];

export const cppSources = (folder) =>
  filesUnder(join(root, folder)).filter((file) => file.endsWith('.cpp'));

export function writeCompileCommands() {
  const commands = ['src', 'tests/core'].flatMap(cppSources).map((file) => ({
    directory: root,
    file,
    arguments: [file.endsWith('wasm.cpp') ? 'em++' : 'c++', ...SOURCE_FLAGS, '-c', file],
  }));
  writeFileSync(join(root, 'build/compile_commands.json'), JSON.stringify(commands, null, 1));
}
