/** A lecturer's project for one tool, made of the manual's recipe, and a browser to see the result. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { dirname, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium, recordResults, serveSite } from '../browser/site.js';
import { readPage } from '../manual/markdown.js';
import { runIn } from '../package/project.js';

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const { blocks } = readPage('docs/embedding.md');
export const WEEK3 = blocks.find(({ detail }) => detail === 'week3.csv').text;

const QUIET = { NEXT_TELEMETRY_DISABLED: '1', DO_NOT_TRACK: '1' };
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

async function serveFolder(folder) {
  const server = createServer(async ({ url }, response) => {
    const path = new URL(url, 'http://127.0.0.1').pathname.replace(/\/$/, '/index.html');
    const body = await readFile(join(folder, path)).catch(() => null);
    response.writeHead(body ? 200 : 404, { 'content-type': TYPES[extname(path)] ?? 'text/plain' });
    response.end(body ?? '');
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}/`;
}

class Course {
  /** The folder stays after the test, with a picture of each page. */
  constructor(tool, site, browser) {
    Object.assign(this, { folder: here(`built/${tool}`), site, browser, recipe: {}, pages: 0 });
    rmSync(this.folder, { recursive: true, force: true });
    for (const { mark, detail, text } of blocks)
      if (mark === 'recipe' && detail.startsWith(`${tool}/`))
        this.recipe[detail.slice(tool.length + 1)] = text.replaceAll(
          'https://example.edu/slotwise/',
          site.url,
        );
    expect(this.recipe).not.toEqual({});
    this.write(this.recipe);
  }

  write(files) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, name)), { recursive: true });
      writeFileSync(join(this.folder, name), text);
    }
  }

  run(command, ...args) {
    return runIn(this.folder, command, args, QUIET);
  }

  async publish(output, path, options) {
    return this.open((await serveFolder(join(this.folder, output))) + path, options);
  }

  /** The reader's system is dark, so an element that is light has followed its page. */
  async open(url, options) {
    const page = await this.browser.newPage({
      viewport: { width: 1280, height: 900 },
      colorScheme: 'dark',
      ...options,
    });
    const errors = [];
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => errors.push(error.message));
    // Themes ask other sites for fonts and the like, and get nothing.
    await page.route(/^https?:\/\/(?!127\.0\.0\.1:)/, (route) => route.abort());
    await page.addInitScript(recordResults);
    const picture = join(this.folder, `page-${++this.pages}.png`);
    onTestFinished(async () => {
      await page.screenshot({ path: picture });
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.goto(url);
    return page;
  }
}

export function startCourses() {
  let site;
  let browser;
  beforeAll(async () => {
    [site, browser] = await Promise.all([serveSite(), launchChromium()]);
  });
  afterAll(async () => {
    await browser?.close();
    site?.close();
  });
  return (tool) => new Course(tool, site, browser);
}
