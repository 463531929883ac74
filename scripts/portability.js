/**
 * `npm run portability`: checks that the core compiles with clang 19 and its libc++ at ABI version 2,
 * as recent releases of Emscripten have them. There, the iterators of arrays are not pointers.
 */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cppSources, SOURCE_FLAGS } from './editor.js';
import { fail, root, run, runEach } from './run.js';
import { setUp } from './setup.js';

await setUp('build', 'portability');
const folder = join(root, 'build/portability');
mkdirSync(folder, { recursive: true });

// libc++ fixes its ABI version in this header, so a copy with another goes first on the path.
const site = readFileSync('/usr/lib/llvm-19/include/c++/v1/__config_site', 'utf8');
const version = /#define _LIBCPP_ABI_VERSION \d+/;
if (!version.test(site)) fail('libc++ no longer sets its ABI version in __config_site.');
writeFileSync(
  join(folder, '__config_site'),
  site.replace(version, '#define _LIBCPP_ABI_VERSION 2'),
);

const flags = ['-stdlib=libc++', `-I${folder}`, ...SOURCE_FLAGS];
const header = join(folder, 'standard.hpp');
const standard = [
  'algorithm',
  'functional',
  'map',
  'optional',
  'queue',
  'span',
  'string',
  'vector',
];
writeFileSync(header, standard.map((name) => `#include <${name}>\n`).join(''));
run('clang++-19', [...flags, '-fpch-instantiate-templates', header, '-o', `${header}.pch`]);

const sources = cppSources('src').filter((file) => !file.endsWith('wasm.cpp'));
const check = [...flags, '-include-pch', `${header}.pch`, '-fsyntax-only'];
if (!(await runEach('clang++-19', check, sources)))
  fail('The core does not compile with clang 19.');
console.log(`${sources.length} sources compile with clang 19.`);
