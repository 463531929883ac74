/** The tarball, as a project outside the checkout meets it. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { build, createLogger, createServer, preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../browser/site';
import { inProject } from '../web/support/command';
import { installedProject, runIn } from './project';

const ANSWER = {
  valid: true,
  value: 6,
  problems: [],
  status: 'optimal',
  schema: 'Slotwise instance',
};

let project;
const inside = (...path) => join(project.folder, ...path);
const command = () => inside('node_modules/.bin/slotwise');

beforeAll(async () => {
  project = await installedProject();
  cpSync(inProject('tests/package/consumer'), project.folder, { recursive: true });
});
afterAll(() => project?.remove());

test('publint finds nothing', async () => {
  const tarball = new Uint8Array(readFileSync(project.tarball)).buffer;
  expect((await publint({ pack: { tarball } })).messages).toEqual([]);
});

test('it brings no other package', () => {
  const installed = readdirSync(inside('node_modules'));
  expect(installed.filter((name) => !name.startsWith('.'))).toEqual(['slotwise']);
});

test('the library solves in Node', async () => {
  const script = `import('./solve-table.js').then((m) => m.solveTable()).then(JSON.stringify).then(console.log)`;
  expect(JSON.parse(await runIn(project.folder, process.execPath, ['-e', script]))).toEqual(ANSWER);
});

test('the command solves a table', async () => {
  writeFileSync(inside('jobs.csv'), 'deadline,length\n3,1\n2,2\n');
  const printed = await runIn(project.folder, command(), [
    'solve',
    'jobs.csv',
    '--time-limit',
    '60',
    '--json',
  ]);
  expect(JSON.parse(printed)).toMatchObject({ value: 2, bound: 2 });
});

test('the command serves the whole site', async () => {
  const server = spawn(command(), ['serve', '--port', '0'], { cwd: project.folder });
  onTestFinished(() => server.kill());
  const [port] = /(?<=localhost:)\d+/.exec((await once(server.stdout, 'data')).join());
  for (const name of readdirSync(inProject('dist/site'))) {
    const served = await (await fetch(`http://127.0.0.1:${port}/${name}`)).arrayBuffer();
    expect(readFileSync(inProject(`dist/site/${name}`)).equals(Buffer.from(served)), name).toBe(
      true,
    );
  }
});

const NODE_TYPES = ['--types', 'node', '--typeRoots', inProject('node_modules/@types')];

test.each([
  ['nodenext', ['--module', 'nodenext', '--lib', 'es2022', ...NODE_TYPES]],
  ['bundler', ['--module', 'esnext', '--lib', 'es2022,dom']],
])('the types check strictly under %s', async (resolution, platform) => {
  const strict = ['--strict', '--exactOptionalPropertyTypes', '--noEmit', '--target', 'es2022'];
  const args = [...strict, ...platform, '--moduleResolution', resolution, 'types.ts'];
  expect(await runIn(project.folder, inProject('node_modules/.bin/tsc'), args)).toBe('');
});

test('it solves in Chromium from a Vite build and from its development server', async () => {
  const complaints = [];
  const complain = (text) => complaints.push(text);
  const config = {
    root: project.folder,
    configFile: false,
    logLevel: 'silent',
    customLogger: {
      ...createLogger('silent'),
      warn: complain,
      warnOnce: complain,
      error: complain,
    },
    server: { host: '127.0.0.1', port: 0 },
    preview: { host: '127.0.0.1', port: 0 },
  };
  // The solver alone is over the size at which Vite suggests splitting a chunk.
  await build({ ...config, build: { chunkSizeWarningLimit: 1500 } });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  for (const server of [await preview(config), await (await createServer(config)).listen()]) {
    onTestFinished(() => server.close());
    const page = await browser.newPage();
    page.on('pageerror', complain);
    page.on(
      'console',
      (line) => ['warning', 'error'].includes(line.type()) && complain(line.text()),
    );
    await page.goto(server.resolvedUrls.local[0]);
    const answer = await page.getByText('"valid"').textContent({ timeout: 90_000 });
    expect(JSON.parse(answer)).toEqual(ANSWER);
    await page.close();
  }
  expect(complaints).toEqual([]);
});

test('the notices name each package in the scripts, and each library in the module', () => {
  const dist = inside('node_modules/slotwise/dist');
  const textsIn = (folder, ending) =>
    readdirSync(folder, { recursive: true })
      .filter((name) => ending.test(name))
      .map((name) => readFileSync(join(folder, name), 'utf8'));
  const found = (texts, pattern) => [
    ...new Set(texts.flatMap((text) => text.match(pattern) ?? [])),
  ];
  // esbuild names each source in a comment, where it does not minify.
  const packages = found(textsIn(dist, /\.js$/), /(?<=^\/\/ node_modules\/)(@[^/]+\/)?[^/]+/gm);
  const included = found(
    textsIn(inProject('src'), /\.[ch]pp$/),
    /(?<=#include <)(glpk|\w+(?=\/))/g,
  );
  const libraries = [...included.filter((name) => name !== 'sys'), 'musl'];
  expect(packages).toContain('commander');
  expect(libraries).toContain('lemon');

  const headings = (file) =>
    readFileSync(join(dist, file), 'utf8')
      .toLowerCase()
      .match(/(?<=^----\n\n)[^\s,']+/gm);
  expect(headings('NOTICES.txt')).toEqual(expect.arrayContaining([...packages, ...libraries]));
  const ofSite = headings('site/NOTICES.txt');
  expect(ofSite).toEqual(expect.arrayContaining(['lit-html', 'papaparse', ...libraries]));
  expect(ofSite).not.toContain('commander');
});
