/** The arrows between the folders of `web` point one way. */
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { inProject } from './support/command';

const SHARED = ['support', 'engine', 'formats', 'library', 'examples', 'results', 'picture'];
const PAGE = [...SHARED, 'session', 'views', 'embed', 'site'];
const COMMAND = [...SHARED, 'cli'];
const WITH_DOM = ['views', 'embed', 'site'];

const folderOf = (path) => path.split(sep)[0];
const web = inProject('web');
const imports = readdirSync(web, { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) =>
    ts
      .preProcessFile(readFileSync(join(web, file), 'utf8'))
      .importedFiles.map(({ fileName }) => ({ file, name: fileName })),
  );

test('a folder imports only from itself and from those before it', () => {
  const own = imports.filter(({ name }) => name.startsWith('.'));
  const wrong = own.filter(({ file, name }) => {
    const order = folderOf(file) === 'cli' ? COMMAND : PAGE;
    const allowed = order.slice(0, order.indexOf(folderOf(file)) + 1);
    return !allowed.includes(folderOf(join(dirname(file), name)));
  });
  expect(own.length).toBeGreaterThan(100);
  expect(wrong).toEqual([]);
});

test('Lit stays in the folders that have a DOM', () => {
  const users = imports.filter(({ name }) => /^lit\b/.test(name)).map(({ file }) => folderOf(file));
  expect(new Set(users)).toEqual(new Set(WITH_DOM));
});
