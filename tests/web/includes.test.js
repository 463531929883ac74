/** The arrows between the folders of `src` point one way. */
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { inProject } from './support/command';

/** Those of one layer may not use each other. */
const LAYERS = [
  ['model'],
  ['support'],
  ['lp', 'goals'],
  ['algorithm'],
  ['papers'],
  ['search', 'why'],
  ['examples'],
  ['catalogue'],
  ['bindings'],
];

const layerOf = (folder) => LAYERS.findIndex((layer) => layer.includes(folder));
const src = inProject('src');
const includes = readdirSync(src, { recursive: true })
  .filter((file) => /\.[ch]pp$/.test(file))
  .flatMap((file) =>
    [...readFileSync(join(src, file), 'utf8').matchAll(/^#include [<"](.*)[>"]/gm)].map(
      ([line, name]) => ({ file, name, from: file.split(sep)[0], own: line.includes('"') }),
    ),
  );

test('a folder includes only itself and those of earlier layers', () => {
  const own = includes.filter((include) => include.own);
  const wrong = own.filter(({ from, name }) => {
    const [to] = name.split('/');
    return to !== from && layerOf(to) >= layerOf(from);
  });
  expect(own.length).toBeGreaterThan(100);
  expect(wrong).toEqual([]);
});

test.each([
  ['glpk.h', 'lp'],
  ['rapidjson/', 'bindings'],
  ['emscripten/', 'bindings'],
])('%s is known only to %s', (library, folder) => {
  const users = includes.filter(({ name }) => name.startsWith(library)).map(({ from }) => from);
  expect(new Set(users)).toEqual(new Set([folder]));
});
