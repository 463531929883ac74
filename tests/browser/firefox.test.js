import puppeteer from 'puppeteer-core';
import { expect, onTestFinished, test } from 'vitest';
import { findBrowser, serveSite } from './site.js';

test('Firefox opens, solves and plays', async () => {
  const site = await serveSite();
  onTestFinished(() => site.close());
  const executablePath = findBrowser('FIREFOX', 'firefox-esr', 'firefox');
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    timeout: 90_000,
    // Puppeteer's own viewport needs a command that Firefox 140 lacks.
    defaultViewport: null,
    args: ['--width=1440', '--height=900'],
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(site.url, { timeout: 90_000 });
  const find = (selector) =>
    page.waitForSelector(`slotwise-app >>> ${selector}`, { timeout: 90_000 });
  const shown = (selector) =>
    expect.poll(async () => (await find(selector)).evaluate((element) => element.textContent), {
      timeout: 60_000,
    });

  await shown('.big.value').toBe('6 jobs');
  await shown('.big.bound').toBe('7 jobs');
  const colours = await (await find('canvas')).evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return new Set(new Uint32Array(data.buffer)).size;
  });
  expect(colours).toBeGreaterThan(20);

  await (await find('[aria-label="Go to the start"]')).click();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await shown('.reason').toMatch(/^Take Ping/);
  await (await find('[aria-label="Speed"]')).select('64');
  await (await find('button.play')).click();
  await shown('.count').toBe('Result');
  expect(errors).toEqual([]);
});
