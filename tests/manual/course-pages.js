/** Shows the manual's HTML in Chromium, as a course's page, with the built site for example.edu. */
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { expect } from 'vitest';
import { launchChromium, recordResults, serveSite } from '../browser/site';

const PATIENCE = { timeout: 60_000 };

export async function coursePages() {
  const [site, browser] = await Promise.all([serveSite(), launchChromium()]);
  let shown;
  const host = createServer(async ({ url }, response) => {
    const file = () => readFile(join(shown.folder, basename(url))).catch(() => null);
    const body = url === '/' ? shown.html : await file();
    response.writeHead(body ? 200 : 404, { 'content-type': 'text/html' }).end(body ?? '');
  });
  await new Promise((resolve) => host.listen(0, '127.0.0.1', resolve));

  async function visit(html, folder, inspect) {
    const local = html.replaceAll('https://example.edu/slotwise/', site.url);
    // A fragment without the script is meant for a layout that loads it.
    const layout = local.includes(site.url) ? '' : `<script src="${site.url}slotwise.js"></script>`;
    shown = { html: `<!doctype html>${layout}${local}`, folder };
    // Tall, since an element starts only when it is in view.
    const page = await browser.newPage({ viewport: { width: 1000, height: 3000 } });
    const [errors, logged] = [[], []];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (line) => line.type() === 'log' && logged.push(line.text()));
    await page.addInitScript(recordResults);
    await page.goto(`http://127.0.0.1:${host.address().port}/`);
    await inspect(page, logged);
    await page.close();
    expect(errors).toEqual([]);
    return logged.map((line) => `${line}\n`).join('');
  }

  return {
    /** Every element and every iframe must come to a schedule. */
    show: (html, folder) =>
      visit(html, folder, async (page) => {
        const solvers = await page.locator('slot-wise, iframe').count();
        expect(solvers).toBeGreaterThan(0);
        const solved = async () => {
          const results = page.frames().map((frame) => frame.evaluate(() => window.results));
          return (await Promise.all(results)).flat().filter((r) => r?.value > 0).length;
        };
        await expect.poll(solved, PATIENCE).toBe(solvers);
      }),
    listen: (html, script, folder) =>
      visit(`${html}<script type="module">${script}</script>`, folder, (_, logged) =>
        expect.poll(() => logged.length, PATIENCE).toBeGreaterThan(0),
      ),
    async close() {
      await browser.close();
      site.close();
      host.closeAllConnections();
      host.close();
    },
  };
}
