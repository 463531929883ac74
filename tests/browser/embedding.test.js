/** The element, the iframe and the saved file, in the settings where embedded tools break. */

import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { packLink } from '../../web/formats/link';
import { scratch } from '../web/support/command';
import { useHost, values } from './host.js';
import { siteFolder } from './site.js';
import { eventually } from './visitor.js';

const hostile = {
  name: '</script><!--<script><b>x</b>',
  jobs: [
    { id: '<img src=x onerror="top.hacked=1">', deadline: 3, length: 1 },
    { id: '"></iframe></script><i>é×', deadline: 2, length: 2 },
  ],
};

const host = useHost();
const { newPage, show, script } = host;

const greedy = (more = '') => `<slot-wise example="greedy-worst-case" ${more}></slot-wise>`;

function onDisk(content) {
  const { cwd } = scratch({ onTestFinished }, { 'page.html': content });
  return pathToFileURL(join(cwd, 'page.html')).href;
}

async function expectNamesAsText(frame) {
  await values(frame).toEqual([1]);
  await frame.getByText('Why one job is left out').click();
  await frame.getByText(hostile.jobs[1].id).first().waitFor();
  expect(await frame.locator('img').count()).toBe(0);
}

test('each way of the Embed dialog works, and keeps names as text', async () => {
  const page = await newPage();
  await page.goto(`${host.site.url}#${packLink({ instance: hostile, algorithm: 'greedy' })}`);
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const code = () => page.getByRole('textbox', { name: 'Code' }).inputValue();
  await press('Embed');
  await page.locator('slot-wise canvas').waitFor();
  const element = await code();
  expect(element).toMatch(/<div><slot-wise link="v1[\w.-]+"[^<]*><\/slot-wise><\/div>$/);
  await page.getByLabel('Instance as JSON').check();
  const asJson = await code();
  expect(asJson).toContain('application/json');
  await press('Iframe');
  const iframe = await code();
  await press('HTML file');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    press('Save the HTML file'),
  ]);
  const saved = onDisk(await readFile(await download.path()));
  await values(page).toEqual([1]);

  for (const snippet of [element, asJson])
    await expectNamesAsText(await show(page, `<meta charset="utf-8">${snippet}`));
  await show(page, iframe);
  await page.frameLocator('iframe').locator('canvas').waitFor();
  await expectNamesAsText(page.frames()[1]);
  await host.context.setOffline(true);
  await page.goto(saved);
  await expectNamesAsText(page);
  expect(await page.title()).toBe(hostile.name);
});

test('ten elements share one download and one module, and removing them frees the workers', async () => {
  const page = await newPage();
  const requests = [];
  page.on(
    'request',
    (request) => request.url().startsWith(host.site.url) && requests.push(request.url()),
  );
  const count = `<script>window.compiled = 0; const { compileStreaming } = WebAssembly;
    WebAssembly.compileStreaming = (source) => (compiled++, compileStreaming(source));</script>`;
  await show(
    page,
    `${count}${script()}${greedy('style="position: absolute; width: 600px"').repeat(10)}`,
  );
  await values(page).toEqual(Array(10).fill(1));
  expect([requests.length, await page.evaluate('compiled')]).toEqual([1, 1]);
  expect(
    await page.evaluate(
      async () => (await slotwise.solve({ jobs: [{ deadline: 2, weight: 7 }] })).value,
    ),
  ).toBe(7);
  await page.evaluate(() => document.body.replaceChildren());
  await eventually(() => page.workers().length).toBe(0);
});

test('an element is heard of only in view, and leaves focus, keys and scrolling to its host', async () => {
  const page = await newPage();
  const body = `<input autofocus>${script()}${script()}${greedy('step="1"')}<div id="tab" hidden>${greedy('algorithm="exact"')}</div>
    <div style="height: 3000px"></div>${greedy()}`;
  await show(page, body);
  await values(page).toEqual([1]);
  await page.keyboard.type('a b');
  expect(await page.evaluate(() => [document.activeElement.value, scrollY])).toEqual(['a b', 0]);
  await page.evaluate(() => {
    document.querySelector('slot-wise').remove();
    document.querySelector('#tab').hidden = false;
  });
  await values(page).toEqual([1, 2]);
  expect((await page.locator('#tab canvas').boundingBox()).width).toBeGreaterThan(400);
  await page.locator('#tab canvas').hover({ force: true });
  await page.mouse.wheel(0, 5000);
  await values(page).toEqual([1, 2, 1]);
});

test("a host's styles and encoding change nothing inside, and nothing leaks out", async () => {
  const page = await newPage();
  const look = async (head) => {
    await show(page, `${head}<body style="margin: 0">${script()}${greedy('style="margin: 0"')}`);
    await page.getByText('50% of the best').waitFor();
    return page.locator('slot-wise').evaluate((element) => {
      const workbench = element.shadowRoot.querySelector('slotwise-workbench');
      const { font, color, letterSpacing, textTransform } = getComputedStyle(workbench);
      return { font, color, letterSpacing, textTransform, height: workbench.offsetHeight };
    });
  };
  const plain = await look('<meta charset="utf-8">');
  expect(await page.evaluate(() => document.styleSheets.length)).toBe(0);
  const loud = `<meta charset="windows-1252"><style>* { font: 40px/3 serif !important; color: red !important; --ink: red !important;
    letter-spacing: 9px !important; text-transform: uppercase !important } button, p, canvas { display: none !important }</style>`;
  expect(await look(loud)).toEqual(plain);
  await page
    .getByRole('combobox', { name: 'Speed' })
    .getByText('1×', { exact: true })
    .waitFor({ state: 'attached' });
});

test('the documented Content-Security-Policy is enough, and a stricter one gets a message', async () => {
  const page = await newPage();
  const docs = await readFile(new URL('../../docs/embedding.md', import.meta.url), 'utf8');
  const policy = /Content-Security-Policy: (.*)/
    .exec(docs)[1]
    .replace('https://example.edu', new URL(host.site.url).origin);
  const under = (rules) =>
    show(page, script() + greedy(), {
      headers: { 'content-security-policy': `default-src 'none'; ${rules}` },
    });
  await values(await under(policy)).toEqual([1]);
  for (const needed of ["'wasm-unsafe-eval'", 'blob:']) {
    await under(policy.replace(needed, ''));
    await page.getByText(/solver (could not start|failed)/).waitFor();
  }
});

test('what cannot be loaded gets a message in place, and a table is fetched and read', async () => {
  const page = await newPage();
  const body = `${script()}<slot-wise src="gone.json"></slot-wise><slot-wise></slot-wise>${greedy('mode="dance"')}
    <slot-wise><script type="application/json">{"jobs": [{"id": "late", "deadline": "soon"}]}</script></slot-wise>
    <slot-wise src="jobs.csv"></slot-wise>`;
  await show(page, `<style>slot-wise { float: left; width: 19% }</style>${body}`, {
    files: { '/jobs.csv': 'id,deadline,weight\na,2,9\n' },
  });
  for (const words of ['404', 'has no instance', 'mode is "dance"', '"soon"'])
    await page.getByText(words).first().waitFor();
  await values(page).toEqual([9]);
});

test('the element works in a page opened from disk', async () => {
  const page = await newPage();
  await page.goto(
    onDisk(`<script src="${pathToFileURL(join(siteFolder, 'slotwise.js'))}"></script>${greedy()}`),
  );
  await values(page).toEqual([1]);
});

test.each(['index.html', 'embed.html'])(
  '%s in a sandboxed frame reports its height and scores',
  async (name) => {
    const link = packLink({ instance: hostile, algorithm: 'greedy', mode: 'your-turn' });
    const body = `<iframe sandbox="allow-scripts" width="950" src="${host.site.url}${name}#${link}"></iframe>
    <script>window.heard = {}; onmessage = ({ data }) => {
      heard[data.subject] = data;
      if (data.height) document.querySelector('iframe').height = data.height;
    }</script>`;
    const page = await show(await newPage(), body);
    await page
      .frameLocator('iframe')
      .getByRole('button', { name: /not placed/ })
      .first()
      .press('Enter');
    await eventually(() => page.evaluate(() => window.heard['slotwise-score']?.detail.value)).toBe(
      1,
    );
    const spare = () => document.documentElement.scrollHeight - innerHeight;
    await eventually(() => page.frames()[1].evaluate(spare)).toBe(0);
    expect(await page.evaluate(() => window.heard['lti.frameResize'].height)).toBeLessThan(2500);
  },
);

test('every element of the lesson solves', async () => {
  const page = await newPage();
  await page.goto(`${host.site.url}lesson.html`);
  for (const element of await page.locator('slot-wise').all()) {
    await element.scrollIntoViewIfNeeded();
    await element.locator('canvas, slotwise-board').first().waitFor();
  }
  // The elements solve side by side, so any may finish first.
  const solved = () => page.evaluate(() => window.results.map((r) => r.algorithm).sort());
  await eventually(solved).toEqual(['greedy', 'greedy', 'greedy', 'lp-colouring']);
});
