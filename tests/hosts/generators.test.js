/** The manual's recipes, built by the real tools. */
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { packLink } from '../../web/formats/link';
import { schemeOf, values } from '../browser/host.js';
import { here, startCourses, WEEK3 } from './course.js';

const courseIn = startCourses();

/** Greedy runs Essay, and so loses Lab. */
async function expectWeek3(page) {
  const element = page.locator('slot-wise').first();
  await values(page).toContain(1);
  await element.getByText('1 of 2 jobs scheduled').waitFor();
  await schemeOf(element).toBe('light');
  expect((await element.boundingBox()).height).toBeLessThanOrEqual(720);
  return element;
}

test("MkDocs, with Material's dark switch", async () => {
  const course = courseIn('mkdocs');
  const palette = ['default', 'slate'].map((scheme) => ({
    scheme,
    toggle: { icon: 'material/lightbulb', name: `Leave ${scheme}` },
  }));
  const theme = JSON.stringify({ name: 'material', font: false, palette });
  course.write({
    'mkdocs.yml': `${course.recipe['mkdocs.yml']}theme: ${theme}`,
    'docs/week3.csv': WEEK3,
  });
  await course.run('mkdocs', 'build');
  const page = await course.publish('site', 'week3/');
  const element = await expectWeek3(page);
  await page.getByTitle('Leave default').click();
  await schemeOf(element).toBe('dark');
});

test('Sphinx', async () => {
  const course = courseIn('sphinx');
  course.write({ '_static/week3.csv': WEEK3 });
  await course.run('sphinx-build', '.', '_build');
  await expectWeek3(await course.publish('_build', ''));
});

test('Hugo, under a sub-path', async () => {
  const course = courseIn('hugo');
  course.write({
    'config.toml': 'baseURL = "/course/"',
    'layouts/_default/single.html':
      '<!doctype html><main style="width: 700px">{{ .Content }}</main>',
    'content/week3/week3.csv': WEEK3,
  });
  await course.run('hugo', '--destination', 'public/course');
  await expectWeek3(await course.publish('public', 'course/week3/'));
});

test("VitePress, with its dark switch and the Embed dialog's element", async () => {
  const course = courseIn('vitepress');
  const instance = { jobs: [{ id: '{{ a }} *b*', deadline: 2, weight: 7 }] };
  const solver = await course.open(`${course.site.url}#${packLink({ instance })}`);
  await solver.getByRole('button', { name: 'Embed' }).click();
  const [, pasted] = (await solver.getByRole('textbox', { name: 'Code' }).inputValue()).split('\n');
  course.write({
    'week3.md': `${course.recipe['week3.md']}\n${pasted}\n`,
    'public/week3.csv': WEEK3,
  });
  await course.run(here('node_modules/.bin/vitepress'), 'build');
  const page = await course.publish('.vitepress/dist', 'week3.html', { colorScheme: 'light' });
  const element = await expectWeek3(page);
  await page.locator('slot-wise').last().scrollIntoViewIfNeeded();
  await values(page).toContain(7);
  await page.getByRole('switch').click();
  await schemeOf(element).toBe('dark');
});

test('pandoc --self-contained, from disk with no network', async () => {
  const course = courseIn('pandoc');
  course.write({ 'week3.csv': WEEK3 });
  await course.run('sh', 'build.sh');
  const { href } = pathToFileURL(join(course.folder, 'week3.html'));
  await expectWeek3(await course.open(href, { offline: true }));
});

test('an exported notebook, whose RequireJS still works afterwards', async () => {
  const course = courseIn('notebook');
  const source = course.recipe['cell.txt'];
  // What the magic %%html leaves in a notebook that has been run.
  const data = { 'text/html': source.replace('%%html\n', '') };
  const outputs = [{ output_type: 'display_data', metadata: {}, data }];
  const cells = [{ cell_type: 'code', execution_count: 1, metadata: {}, source, outputs }];
  course.write({
    'week3.ipynb': JSON.stringify({ nbformat: 4, nbformat_minor: 4, metadata: {}, cells }),
    'week3.csv': WEEK3,
    'require.js': readFileSync(here('../../node_modules/requirejs/require.js')),
    'later.js': 'define(() => 42)',
  });
  const local = '--HTMLExporter.require_js_url=require.js';
  await course.run('jupyter-nbconvert', '--to', 'html', local, 'week3.ipynb');
  const page = await course.publish('', 'week3.html');
  await expectWeek3(page);
  expect(await page.evaluate('new Promise((done) => require(["later"], done))')).toBe(42);
});

test('Next.js with Turbopack', async () => {
  const course = courseIn('next');
  const config = { output: 'export', turbopack: { root: here('.') } };
  course.write({
    'package.json': '{"private": true, "type": "module"}',
    'next.config.js': `export default ${JSON.stringify(config)};`,
    'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>;',
    'public/week3.csv': WEEK3,
  });
  for (const path of ['package.json', 'dist/library'])
    cpSync(here(`../../${path}`), join(course.folder, 'node_modules/slotwise', path), {
      recursive: true,
    });
  await course.run(here('node_modules/.bin/next'), 'build', '--turbopack');
  const page = await course.publish('out', '');
  await expect.poll(() => page.innerText('p'), { timeout: 60_000 }).toBe('2 jobs fit.');
});
