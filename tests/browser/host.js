/** A course's page with elements in it, and what a reader does there. */
import { createServer } from 'node:http';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { packLink } from '../../web/formats/link';
import { Planner } from './planner.js';
import { launchChromium, recordResults, serveSite } from './site.js';
import { eventually } from './visitor.js';

export const values = (frame) =>
  eventually(() => frame.evaluate(() => window.results.map((r) => r.value)));

/** Judged by the picture's background, since a canvas follows no style by itself. */
export const schemeOf = (element) =>
  eventually(() =>
    element
      .locator('canvas')
      .first()
      .evaluate((canvas) => {
        const [red] = canvas.getContext('2d').getImageData(0, 0, 1, 1).data;
        return red < 128 ? 'dark' : 'light';
      }),
  );

/** The course's own server is another origin than the site's, and neither sends CORS headers. */
export function useHost() {
  const host = {};
  let served = { files: {}, headers: {} };
  let browser;
  let errors;
  const server = createServer((request, response) => {
    const body = served.files[request.url];
    response
      .writeHead(body ? 200 : 404, { 'content-type': 'text/html', ...served.headers })
      .end(body);
  });
  beforeAll(async () => {
    [host.site, browser] = await Promise.all([serveSite(), launchChromium()]);
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    host.url = `http://127.0.0.1:${server.address().port}/`;
  });
  afterEach(async () => {
    await host.context.close();
    expect(errors).toEqual([]);
  });
  afterAll(async () => {
    await browser.close();
    host.site.close();
    server.closeAllConnections();
    server.close();
  });
  return Object.assign(host, {
    script: () => `<script src="${host.site.url}slotwise.js"></script>`,
    async newPage(options) {
      host.context = await browser.newContext({
        viewport: { width: 1000, height: 800 },
        ...options,
      });
      host.context.setDefaultTimeout(60_000);
      await host.context.addInitScript(recordResults);
      errors = [];
      const page = await host.context.newPage();
      page.on('pageerror', (error) => errors.push(error.stack));
      return page;
    },
    async show(page, body, { headers = {}, files = {} } = {}) {
      served = { headers, files: { '/': `<!doctype html>${body}`, ...files } };
      await page.goto(host.url);
      return page;
    },
  });
}

const instance = {
  machines: ['One', 'Two', 'Three'],
  jobs: [
    { id: 'Audit', release: 0, deadline: 12, length: 2 },
    { id: 'Brief', release: 14, deadline: 20, length: 6 },
  ],
};
const elementIn = (mode, algorithm, panels) =>
  `<slot-wise link="${packLink({ instance, mode, algorithm })}" panels="${panels}" height="580"></slot-wise>`;
const auditIn = (page) =>
  eventually(() =>
    page.locator('slot-wise').evaluate(({ session }) => session.state.instance.jobs[0]),
  );

async function drag({ mouse }, from, to) {
  await mouse.move(from.x, from.y);
  await mouse.down();
  await mouse.move(to.x, to.y, { steps: 3 });
  await mouse.up();
}

/** Where a part of Audit's window is on the screen, and how many pixels a unit of time is there. */
const gripOf = (page, part) =>
  page.locator('slotwise-timeline').evaluate(({ painter, range, plot, shadowRoot }, wanted) => {
    const { picture } = painter;
    const { x, y, w, h } = picture.spots.findLast((s) => s.job === 0 && s.grip?.part === wanted);
    const { left, top, width } = shadowRoot.querySelector('canvas').getBoundingClientRect();
    const scale = width / picture.width;
    const unit = (scale * (plot.right - plot.left)) / (range[1] - range[0]);
    return { x: left + (x + w / 2) * scale, y: top + (y + h / 2) * scale, unit };
  }, part);

/** Every kind of drag, for a page that scales its element. */
export const DRAGS = [
  {
    name: 'a job in Your turn lands where it is dropped',
    element: elementIn('your-turn', 'greedy', 'none'),
    async expectDrag(page) {
      const block = page.getByRole('button', { name: /^Audit,/ });
      await block.hover();
      const { x, y, width, height } = await block.boundingBox();
      const lane = await page.locator('slotwise-board .lane').nth(1).boundingBox();
      const to = { x: x + 3.5 * width, y: lane.y + lane.height / 2 };
      await drag(page, { x: x + width / 2, y: y + height / 2 }, to);
      await eventually(() => block.getAttribute('aria-label')).toBe('Audit, on Two, from 6 to 8');
    },
  },
  {
    name: 'a job in Plan is pinned where it is dropped',
    element: elementIn('plan', 'auto', 'problem'),
    async expectDrag(page) {
      await values(page).toEqual([2]);
      const { schedule } = await page.evaluate(() => window.results[0]);
      const { machine, start } = schedule.find(({ job }) => job === 'Audit');
      const [lanes, lengths] = [machine === 2 ? -1 : 1, start > 4 ? -2 : 2];
      await new Planner({ page }, 'slot-wise').drag('Audit', { lanes, lengths });
      const pin = { machine: instance.machines[machine + lanes], start: start + 2 * lengths };
      await auditIn(page).toMatchObject({ pin });
    },
  },
  {
    name: 'a deadline and a zoomed timeline in Watch follow the pointer',
    element: elementIn('watch', 'greedy', 'problem'),
    async expectDrag(page) {
      await values(page).toEqual([2]);
      const deadline = await gripOf(page, 'deadline');
      await drag(page, deadline, { ...deadline, x: deadline.x - 6 * deadline.unit });
      await auditIn(page).toMatchObject({ deadline: 6 });
      await values(page).toEqual([2, 2]);
      const timeline = page.locator('slotwise-timeline');
      await timeline.evaluate((view) => view.show([2, 12]));
      const { x, y, unit } = await gripOf(page, 'deadline');
      await drag(page, { x: x + 5 * unit, y }, { x: x + 2 * unit, y });
      await eventually(() => timeline.evaluate(({ range }) => range[0])).toBeCloseTo(5, 1);
    },
  },
];
