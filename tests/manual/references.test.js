/** What the manual points at is there, and its generated pages are those of today's catalogue. */
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { algorithms, examples } from '../../dist/library/index.js';
import { cataloguePages } from '../../scripts/catalogue-pages.js';
import { inProject } from '../web/support/command';
import { pages } from './markdown';

function targetsOf({ path, links }) {
  return links
    .filter((link) => !/^[a-z]+:/.test(link))
    .map((link) => {
      const [file, anchor] = decodeURI(link).split('#');
      return { link, anchor, file: file ? posix.join(posix.dirname(path), file) : path };
    });
}

test.each(pages)('the links of $path lead somewhere', (page) => {
  const leads = ({ file, anchor }) =>
    anchor
      ? pages.find(({ path }) => path === file)?.anchors.includes(anchor)
      : existsSync(inProject(file));
  expect(targetsOf(page).filter((target) => !leads(target))).toEqual([]);
});

test('every page can be reached from the README', () => {
  const reached = new Set(['README.md']);
  for (const path of reached)
    for (const page of pages.filter((each) => each.path === path))
      for (const { file } of targetsOf(page)) reached.add(file);
  expect(pages.map(({ path }) => path).filter((path) => !reached.has(path))).toEqual([]);
});

test.each(pages)('the files and npm scripts that $path names exist', ({ spans, blocks }) => {
  const { scripts } = JSON.parse(readFileSync(inProject('package.json')));
  const text = [...spans, ...blocks.map((block) => block.text)].join('\n');
  const files =
    text.match(/(?<!\S)(src|web|tests|scripts|docs|\.github)\/[a-z\d_./-]+(?!\S)/g) ?? [];
  const made = blocks.filter(({ mark }) => mark === 'file').map(({ detail }) => detail);
  expect(files.filter((file) => !made.includes(file) && !existsSync(inProject(file)))).toEqual([]);
  const named = text.match(/(?<=npm run )\w+/g) ?? [];
  expect(named.filter((name) => !(name in scripts))).toEqual([]);
});

test('the pages that are made from the catalogue are up to date', async () => {
  const made = cataloguePages(await algorithms(), await examples());
  for (const [path, text] of Object.entries(made))
    expect(readFileSync(inProject(path), 'utf8'), `${path} is stale: run "npm run docs"`).toBe(
      text,
    );
});
