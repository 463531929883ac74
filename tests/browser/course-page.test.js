/** What real course pages do to an element, in small. `npm run hosts` tries the real tools. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inProject } from '../web/support/command';
import { DRAGS, schemeOf, useHost, values } from './host.js';
import { siteFolder } from './site.js';
import { eventually } from './visitor.js';

const host = useHost();
const show = async (body, { files, ...options } = {}) =>
  host.show(await host.newPage(options), body, { files });
const greedy = (more = '') => `<slot-wise example="greedy-worst-case" ${more}></slot-wise>`;
const JOBS = 'id,deadline,weight\na,2,9\n';

test("beside RequireJS a table is read, and the host's own modules still load", async () => {
  const files = {
    '/require.js': readFileSync(inProject('node_modules/requirejs/require.js')),
    '/later.js': 'define(() => 42)',
    '/jobs.csv': JOBS,
  };
  const body = `<script src="require.js"></script>${host.script()}<slot-wise src="jobs.csv"></slot-wise>`;
  const page = await show(body, { files });
  await values(page).toEqual([9]);
  expect(await page.evaluate('new Promise((done) => require(["later"], done))')).toBe(42);
});

test("the theme is the page's, through its switch, unless an attribute says otherwise", async () => {
  const body = `<style>.night { color: oklch(0.9 0.02 250); background: #111 } slot-wise { float: left; width: 33% }</style>
    ${host.script()}${greedy()}${greedy('theme="light"')}${greedy('theme="system"')}`;
  const page = await show(body, { colorScheme: 'dark' });
  const expectSchemes = async (...schemes) => {
    for (const [at, scheme] of schemes.entries())
      await schemeOf(page.locator('slot-wise').nth(at)).toBe(scheme);
  };
  await expectSchemes('light', 'light', 'dark');
  await page.evaluate(() => document.body.classList.add('night'));
  await page.emulateMedia({ colorScheme: 'light' });
  await expectSchemes('dark', 'light', 'light');
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expectSchemes('light');
});

test.each(DRAGS)('under CSS scaling, $name', async ({ element, expectDrag }) => {
  const style = 'width: 900px; transform: scale(0.6); transform-origin: 0 0';
  await expectDrag(await show(`${host.script()}<div style="${style}">${element}</div>`));
});

test.each([
  [680, 'slotwise-player .line:not(.idle)'],
  [960, 'slotwise-algorithm-panel [aria-current]'],
])(
  'at %i px it never outgrows its placeholder, and the current line shows',
  async (width, line) => {
    const watch = `<script>window.heights = []; new ResizeObserver(([{ contentRect }]) => heights.push(contentRect.height))
    .observe(document.querySelector('slot-wise'))</script>`;
    const element = '<slot-wise example="ground-station" algorithm="greedy" step="2"></slot-wise>';
    const page = await show(
      `${host.script()}<div style="width: ${width}px">${element}</div>${watch}`,
    );
    for (let step = 2; step < 6; step++) {
      await page.getByText(`Step ${step} of`).waitFor();
      await page.getByRole('button', { name: 'Next step' }).click();
    }
    const [lit, all] = [
      await page.locator(line).boundingBox(),
      await page.locator('slot-wise').boundingBox(),
    ];
    expect(lit.y + lit.height).toBeLessThan(all.y + all.height);
    const heights = await page.evaluate('heights');
    expect([heights[0], Math.max(...heights)]).toEqual([720, 720]);
    const hidden = ({ scrollHeight, clientHeight }) => scrollHeight - clientHeight;
    await page.locator('slot-wise').evaluate((element) => element.setAttribute('height', '600'));
    await eventually(() => page.evaluate('heights.at(-1)')).toBe(600);
    await eventually(() => page.locator('.sealed').evaluate(hidden)).toBe(0);
  },
);

test("with the focus inside, the arrows step, and only a remote's keys reach the page", async () => {
  const listen = '<script>heard = []; document.onkeydown = ({ key }) => heard.push(key)</script>';
  const page = await show(`<h1>Slide</h1>${listen}${host.script()}${greedy()}`);
  await page.getByRole('button', { name: 'Go to the start' }).click();
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowLeft', 'ArrowDown', 'End', 'PageDown'])
    await page.keyboard.press(key);
  await page.getByText(/^Step 1 of/).waitFor();
  await page.getByText('Slide', { exact: true }).click();
  await page.keyboard.press('ArrowRight');
  expect(await page.evaluate('heard')).toEqual(['PageDown', 'ArrowRight']);
});

test('an element that was never scrolled to is ready to print, and announces itself only in view', async () => {
  const page = await show(`${host.script()}<div style="height: 5000px"></div>${greedy()}`);
  await page.emulateMedia({ media: 'print' });
  await page.getByText('1 of 2 jobs scheduled').waitFor();
  await schemeOf(page.locator('slot-wise')).toBe('light');
  expect(await page.evaluate('[scrollY, results.length]')).toEqual([0, 0]);
  await page.locator('slot-wise').scrollIntoViewIfNeeded();
  await values(page).toEqual([1]);
});

test('a message gives the address that was tried, and the script that is missing', async () => {
  const inline = readFileSync(join(siteFolder, 'slotwise.js'), 'utf8');
  const elements = ['gone.csv', '/login', '/jobs.csv'].map(
    (src) => `<slot-wise src="${src}"></slot-wise>`,
  );
  const body = `<meta charset="utf-8"><base href="/week3/"><script>${inline}</script>${elements.join('')}`;
  const page = await show(body, { files: { '/login': '<!DOCTYPE html>', '/jobs.csv': JOBS } });
  await eventually(() => page.getByRole('alert').allInnerTexts()).toEqual([
    expect.stringContaining(`${host.url}week3/gone.csv could not be fetched: the server said 404`),
    expect.stringContaining(`${host.url}login is a web page`),
    expect.stringContaining('Add a script tag for tables.js'),
  ]);
});

test("a table's question names the attribute that answers it", async () => {
  const page = await show(host.script());
  const questions = [
    ['id,release,due,hours\na,03/04/2027 09:00,03/04/2027 12:00,2', 'date-order="dmy"'],
    ['Qx,Qy,Qz\n0,5,2\n1,7,3', 'columns="release=1,deadline=2,length=3"'],
    ['id,due,length,after\na,5,2,\nb,9,3,a', 'objective="makespan"'],
    ['id,release,due,length\na,0,5,2\na,6,9,3', 'rows="separate"'],
  ];
  for (const [table, answer] of questions) {
    const put = (attributes) =>
      page.evaluate((html) => {
        window.results.length = 0;
        document.body.innerHTML = html;
      }, `<slot-wise ${attributes}><script type="text/csv">${table}</script></slot-wise>`);
    await put('');
    const note = page.locator('.sealed > .note:visible');
    expect(await note.innerText()).toContain(answer);
    expect(await note.innerText()).not.toContain('--');
    await put(answer);
    await values(page).toContainEqual(expect.any(Number));
    expect(await note.count()).toBe(0);
  }
});

test('a browser that is too old is told which to use, in an element and in the page', async () => {
  const page = await host.newPage();
  await page.addInitScript('delete window.DecompressionStream');
  const message = page.getByText(/too old.*Safari 16\.4/);
  await host.show(page, host.script() + greedy() + host.script() + greedy());
  expect(await message.count()).toBe(2);
  await page.goto(host.site.url);
  expect(await message.count()).toBe(1);
});
