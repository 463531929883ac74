/** Serves the built site as a plain file server would, and finds the browsers on the PATH. */
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename, delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

export const siteFolder = fileURLToPath(new URL('../../dist/site', import.meta.url));
const SUB_PATH = '/course/week3/';

/** No headers but a page's type, and nothing outside the sub-path. */
export async function serveSite() {
  const server = createServer(async (request, response) => {
    const path = request.url.split('?')[0];
    const name = path === SUB_PATH ? 'index.html' : basename(path);
    const inside = path === SUB_PATH || path === SUB_PATH + name;
    const body = inside && (await readFile(join(siteFolder, name)).catch(() => null));
    response.writeHead(
      body ? 200 : 404,
      name.endsWith('.html') ? { 'content-type': 'text/html' } : {},
    );
    response.end(body || '');
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}${SUB_PATH}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** `variable` names an environment variable that may hold the path instead. */
export function findBrowser(variable, ...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const path = process.env[variable] ?? onPath.find(existsSync);
  if (!path) throw new Error(`No ${names[0]} on the PATH. Install it, or set ${variable}.`);
  return path;
}

export const launchChromium = () =>
  chromium.launch({
    executablePath: findBrowser('CHROMIUM', 'chromium', 'chromium-browser', 'google-chrome'),
    args: ['--disable-gpu', '--disable-quic'],
  });

/** Runs in the page: keeps every result that it announces. */
export function recordResults() {
  window.results = [];
  document.addEventListener('slotwise-result', (event) => window.results.push(event.detail));
}

/** `count` jobs with windows, about twice as many as fit. The same count gives the same jobs. */
export function manyJobs(count, { machines = 1, weighted = false } = {}) {
  let seed = count;
  const next = (below) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % below;
  };
  const jobs = Array.from({ length: count }, (_, index) => {
    const [release, length] = [next(Math.ceil((count * 5) / machines)), 1 + next(20)];
    const weight = weighted ? { weight: 1 + next(50) } : {};
    return {
      id: `j${index + 1}`,
      release,
      deadline: release + length + next(40),
      length,
      ...weight,
    };
  });
  return { name: `${count} jobs`, machines, jobs };
}
