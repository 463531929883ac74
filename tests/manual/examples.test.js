/**
 * Runs each page's blocks in order, in a folder of its own inside a project that has installed the
 * package. A comment above a block may say:
 *
 *     <!-- file: NAME -->       it is saved under that name, for the blocks below
 *     <!-- output -->           the block before printed this; "…" stands for anything
 *     <!-- status: N -->        the commands end with this exit status
 *     <!-- in the page -->      it runs beside the HTML before it, and must log what it hears
 *     <!-- recipe: PATH -->     it is a file of another tool's project, which tests/hosts builds
 *     <!-- not run: WHY -->
 */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import Ajv from 'ajv';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { describe, parse } from '../../dist/library/index.js';
import { installedProject, offline, runIn } from '../package/project';
import { inProject } from '../web/support/command';
import { coursePages } from './course-pages';
import { pages, readPage } from './markdown';

const NOT_RUN = [
  'docs/architecture.md', // Its blocks are a diagram, and commands that take minutes.
  'docs/extending.md', // Its blocks are edits to the source: see extending.test.js.
  'docs/benchmarks.md', // Its commands take minutes, and need other people's files.
  'docs/search/', // Its blocks are formulas.
];

const validate = new Ajv().compile(JSON.parse(readFileSync(inProject('instance.schema.json'))));

let project;
let course;
beforeAll(async () => {
  [project, course] = await Promise.all([installedProject(), coursePages()]);
});
afterAll(async () => {
  await course?.close();
  project?.remove();
});

async function readInstance({ text }) {
  const { instance, warnings } = await parse(text);
  expect([...warnings, ...(await describe(instance)).warnings]).toEqual([]);
  expect(validate(instance) || validate.errors).toBe(true);
}

const RUNNERS = {
  json: readInstance,
  csv: readInstance,
  html: ({ text }, folder) => course.show(text, folder),
  js({ text, mark }, folder, before) {
    if (mark === 'in the page') return course.listen(before.text, text, folder);
    return runIn(folder, process.execPath, ['--input-type=module', '--eval', text]);
  },
  sh({ text, mark, detail }, folder) {
    const PATH = join(project.folder, 'node_modules/.bin') + delimiter + process.env.PATH;
    const status = mark === 'status' ? detail : 0;
    const script = `(set -eo pipefail\n${text}) 2>&1; test $? = ${status}`;
    return runIn(folder, 'bash', ['-c', script], { ...offline(project.folder), PATH });
  },
};

function expectOutput({ language, text }, printed) {
  if (language === 'json') {
    const [actual, stated] = [printed, text].map((json) => ({ ...JSON.parse(json), seconds: 0 }));
    return expect(actual).toEqual(stated);
  }
  const parts = text.split('…').map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  expect(printed).toMatch(new RegExp(`^${parts.join('[^]*')}$`));
}

let folders = 0;

async function runPage({ blocks }) {
  const folder = join(project.folder, `page-${++folders}`);
  mkdirSync(folder);
  let printed;
  for (const [at, block] of blocks.entries()) {
    const { language, text, mark, detail } = block;
    if (language === 'pseudocode' || mark === 'recipe' || (mark === 'not run' && detail)) continue;
    if (mark === 'file') writeFileSync(join(folder, detail), text);
    if (mark === 'file' && language === 'text') continue;
    if (mark === 'output') expectOutput(block, printed);
    else if (language in RUNNERS) printed = await RUNNERS[language](block, folder, blocks[at - 1]);
    else throw new Error(`Give this block a language that can be run, or say why not:\n${text}`);
  }
}

const withExamples = pages.filter(
  ({ path, blocks }) => blocks.length > 0 && !NOT_RUN.some((start) => path.startsWith(start)),
);

test.each(withExamples)('the examples of $path work', runPage, 300_000);

test.each([
  ['an unmarked block', '    slotwise solve jobs.json', /say why not/],
  ['a command that fails', '```sh\nfalse\ntrue\n```', /Command failed/],
  ['a wrong output', '```sh\necho 12\n```\n\n<!-- output -->\n```text\n1\n```', /to match/],
  ['a misspelt field', '```json\n{"jobs": [{"deadline": 2, "wieght": 1}]}\n```', /to deeply equal/],
])('%s is caught', (_, source, message) =>
  expect(runPage(readPage('', source))).rejects.toThrow(message),
);
