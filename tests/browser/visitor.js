/** A person at the page, in Chromium. Any error in the page, or request to elsewhere, fails the test. */

import { readFile } from 'node:fs/promises';
import AxeBuilder from '@axe-core/playwright';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium, recordResults, serveSite } from './site.js';

const PATIENCE = 60_000;

export const eventually = (read) => expect.poll(read, { timeout: PATIENCE });

export async function expectNoViolation({ page }, where) {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  const found = violations.map(
    ({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
  );
  expect(found, where).toEqual([]);
}

class Visitor {
  constructor(page) {
    this.page = page;
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }

  cell(name) {
    return this.page.getByRole('textbox', { name, exact: true });
  }

  text(selector) {
    return this.page.locator(selector).first().innerText();
  }

  async result(after = 0) {
    await this.page.waitForFunction((count) => window.results.length > count, after);
    return this.page.evaluate(() => {
      const { trace, ...result } = window.results.at(-1);
      return { ...result, steps: trace?.length ?? 0 };
    });
  }

  /** Does something, and gives the result that the page announces for it. */
  async solved(action) {
    const before = await this.page.evaluate(() => window.results.length);
    await action();
    return this.result(before);
  }

  give(content, name = 'jobs.json') {
    const text = typeof content === 'string' ? content : JSON.stringify(content);
    const file = { name, mimeType: 'application/octet-stream', buffer: Buffer.from(text) };
    return this.page.locator('input[type=file]').first().setInputFiles(file);
  }

  mode(name) {
    return this.page.getByRole('tab', { name }).click();
  }

  /** Opens a file, and goes to Watch. */
  async open(content, name) {
    const result = await this.solved(() => this.give(content, name));
    await this.mode('Watch');
    return result;
  }

  async pick(algorithm) {
    const menu = this.page.getByRole('combobox', { name: 'Algorithm' });
    await menu.selectOption(algorithm);
  }

  choose(algorithm) {
    return this.solved(() => this.pick(algorithm));
  }

  async example(goal, id) {
    await this.button('Examples').click();
    await this.button(goal).click();
    return this.solved(() => this.page.locator(`[data-example="${id}"]`).click());
  }

  async type(cell, text) {
    await this.cell(cell).click();
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.keyboard.insertText(text);
    await this.page.keyboard.press('Enter');
  }

  async paste(text) {
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.keyboard.press('ControlOrMeta+v');
  }

  /** Presses Tab until the focus is on `locator`. */
  async tabTo(locator, key = 'Tab') {
    for (let presses = 0; presses < 80; presses++) {
      if (await locator.evaluate((element) => element.matches(':focus'))) return;
      await this.page.keyboard.press(key);
    }
    throw new Error(`The Tab key never reaches ${locator}.`);
  }

  async download(action) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), action()]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }

  /** The rows of the timeline's table form, which must be on show. */
  tableRows() {
    return this.page
      .locator('slotwise-schedule-table tbody tr')
      .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));
  }

  /** Where the canvas has drawn a part of a job's window, and how many pixels a unit of time is. */
  grip(job, part) {
    return this.page.locator('slotwise-timeline').evaluate(
      ({ painter, range, plot, shadowRoot }, wanted) => {
        const { x, y, w, h } = painter.picture.spots.findLast(
          (spot) => spot.job === wanted.job && spot.grip?.part === wanted.part,
        );
        const { left, top } = shadowRoot.querySelector('canvas').getBoundingClientRect();
        const unit = (plot.right - plot.left) / (range[1] - range[0]);
        return { x: left + x + w / 2, y: top + y + h / 2, unit };
      },
      { job, part },
    );
  }

  async drag(job, part, by) {
    const { x, y, unit } = await this.grip(job, part);
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + by * unit, y, { steps: 3 });
    await this.page.mouse.up();
  }

  /** Every piece of text in the picture. */
  drawnText() {
    return this.page
      .locator('slotwise-timeline')
      .first()
      .evaluate(({ painter }) =>
        painter.picture.layers.flatMap(({ shapes }) =>
          shapes.flatMap((shape) => shape.text ?? shape.label?.text ?? []),
        ),
      );
  }
}

/** Starts the server and the browser for a file of tests, and gives the way to visit the site. */
export function useSite() {
  let site;
  let browser;
  let contexts = [];
  let troubles = [];
  beforeAll(async () => {
    [site, browser] = await Promise.all([serveSite(), launchChromium()]);
  });
  afterEach(async () => {
    await Promise.all(contexts.map((context) => context.close()));
    const found = troubles;
    [contexts, troubles] = [[], []];
    expect(found).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    site?.close();
  });
  return async function visit({ path = '', before, solves = true, ...options } = {}) {
    const context = await browser.newContext({
      viewport: { width: 1440, height: 900 },
      permissions: ['clipboard-read', 'clipboard-write'],
      ...options,
    });
    contexts.push(context);
    context.setDefaultTimeout(PATIENCE);
    await context.addInitScript(recordResults);
    const visitor = new Visitor(await context.newPage());
    const { page } = visitor;
    visitor.requests = [];
    page.on('pageerror', (error) => troubles.push(error.stack));
    page.on('request', (request) => {
      const url = request.url();
      if (url.startsWith(site.url)) visitor.requests.push(url.slice(site.url.length));
      else if (!/^(blob|data|file):/.test(url)) troubles.push(`A request to ${url}`);
    });
    await before?.(page);
    await page.goto(new URL(path, site.url).href);
    if (solves) await visitor.result();
    return visitor;
  };
}
