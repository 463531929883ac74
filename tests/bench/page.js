/**
 * The page's figures, in Chromium, on the built site: `node tests/bench/page.js`.
 * Exits with 1 where a target is missed.
 */
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { launchChromium, manyJobs, recordResults, serveSite, siteFolder } from '../browser/site.js';

const EDITS = 15;
const figures = [];
const report = (figure, measured, unit, most, least) => {
  const met = measured <= (most ?? Infinity) && measured >= (least ?? 0);
  const target = most === undefined ? `≥ ${least}` : `≤ ${most}`;
  figures.push({ figure, measured: Math.round(measured), unit, target, met });
};

const [site, browser] = await Promise.all([serveSite(), launchChromium()]);
const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
const app = page.locator('slotwise-app');
const idle = () =>
  page.waitForFunction(
    () => !document.querySelector('slotwise-app').session.outcome.activity,
    null,
    { timeout: 120_000 },
  );

const show = (mode) => page.getByRole('tab', { name: mode }).click();

async function open(instance, algorithm) {
  await page.evaluate(() => window.results.splice(0));
  const buffer = Buffer.from(JSON.stringify(instance));
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'jobs.json', mimeType: 'application/json', buffer });
  await page.waitForFunction(() => window.results.length > 0);
  await show('Watch');
  await page.getByRole('combobox', { name: 'Algorithm' }).selectOption(algorithm);
  await idle();
}

async function measureDownload() {
  const requests = [];
  page.on(
    'request',
    (request) => request.url().startsWith('blob:') || requests.push(request.url()),
  );
  await page.addInitScript(recordResults);
  await page.goto(site.url);
  await page.waitForFunction(() => window.results.length > 0);
  const own = requests.filter((url) => url.startsWith(site.url));
  const sizes = own.map(
    (url) =>
      gzipSync(readFileSync(join(siteFolder, url.slice(site.url.length) || 'index.html'))).length,
  );
  report(
    'Gzipped, before the first result',
    sizes.reduce((sum, size) => sum + size) / 1000,
    'KB',
    1000,
  );
  report('Requests to a third party', requests.length - own.length, '', 0);
}

/** Runs in the page: from the next Enter key to the frame after a schedule of the new instance is drawn. */
function timeNextEdit({ session }) {
  const before = session.state.instance;
  let began;
  addEventListener('keydown', ({ timeStamp }) => (began = timeStamp), {
    capture: true,
    once: true,
  });
  window.edited = new Promise((resolve) => {
    session.addEventListener('change', function look() {
      const { instance, playback } = session.outcome;
      if (instance === before || playback.result?.value == null) return;
      session.removeEventListener('change', look);
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - began)));
    });
  });
}

/** Edits come 300 ms apart, so that many interrupt the work begun by the one before. */
async function measureEdits(algorithm, mode = 'Watch') {
  await open(manyJobs(50, { weighted: true }), algorithm);
  await show(mode);
  const times = [];
  for (let edit = 0; edit < EDITS; edit++) {
    await app.evaluate(timeNextEdit);
    await page.getByLabel(`Weight of j${1 + (edit % 10)}`, { exact: true }).fill(String(60 + edit));
    await page.keyboard.press('Enter');
    times.push(await page.evaluate(() => window.edited));
    await page.waitForTimeout(300);
  }
  times.sort((a, b) => a - b);
  report(`50 jobs, edit to picture, ${mode}, ${algorithm}: median`, times[EDITS >> 1], 'ms', 100);
  report(`50 jobs, edit to picture, ${mode}, ${algorithm}: slowest`, times.at(-1), 'ms', 100);
}

/** Runs in the page: moves `element` once a frame for two seconds, and gives the frames a second. */
async function framesPerSecond(element, motion) {
  const { left, top, width } = element.getBoundingClientRect();
  const began = performance.now();
  let frames = 0;
  for (; performance.now() - began < 2000; frames++) {
    const wheel = {
      deltaY: frames % 40 < 20 ? -40 : 40,
      ctrlKey: true,
      clientX: left + width / 2,
      clientY: top + 9,
    };
    if (motion === 'scroll') element.scrollTop += 120;
    else
      element.dispatchEvent(new WheelEvent('wheel', { ...wheel, bubbles: true, cancelable: true }));
    await new Promise(requestAnimationFrame);
  }
  return (frames * 1000) / (performance.now() - began);
}

async function measureMotion(name, element, motion) {
  const frames = await element.evaluate(framesPerSecond, motion);
  report(`10,000 jobs, ${name}`, frames, 'frames/s', undefined, 30);
}

async function measureLarge() {
  await show('Watch');
  await page.getByRole('combobox', { name: 'Algorithm' }).selectOption('auto');
  await page.evaluate(() => {
    window.longest = 0;
    new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries())
        window.longest = Math.max(window.longest, duration);
    }).observe({ type: 'longtask' });
  });
  await open(manyJobs(10_000, { machines: 4, weighted: true }), 'local-ratio');
  await page.getByLabel('Weight of j1', { exact: true }).fill('99');
  await page.keyboard.press('Enter');
  await idle();
  const rows = page.locator('.pane.rows');
  const motions = [
    ['table scroll', page.locator('.grid'), 'scroll'],
    ['timeline scroll', rows, 'scroll'],
    ['timeline zoom', rows, 'zoom'],
  ];
  for (const motion of motions) await measureMotion(...motion);
  for (const name of ['Previous step', 'Previous step', 'Go to the start', 'Next step'])
    await page.getByRole('button', { name }).click();
  await show('Plan');
  await idle();
  await page.getByRole('searchbox').fill('j99');
  await measureMotion('plan table scroll', page.locator('.grid'), 'scroll');
  await measureMotion('plan zoom', page.locator('.pane.lanes'), 'zoom');
  await page.waitForTimeout(500);
  report(
    '10,000 jobs, longest task (open, solve, edit, move, step, plan)',
    await page.evaluate(() => window.longest),
    'ms',
    200,
  );
}

try {
  await measureDownload();
  for (const algorithm of ['greedy', 'admission', 'local-ratio', 'auto'])
    await measureEdits(algorithm);
  await measureEdits('auto', 'Plan');
  await measureLarge();
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}`);
  console.table(figures);
  process.exitCode = figures.every(({ met }) => met) ? 0 : 1;
} finally {
  await browser.close();
  site.close();
}
