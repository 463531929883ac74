/** The site and the element in WebKitGTK, through its WebDriver under a virtual display. */
import { spawn } from 'node:child_process';
import { createServer } from 'node:net';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { solve } from '../../dist/library/index.js';
import { manyJobs, serveSite } from '../browser/site.js';
import { eventually } from '../browser/visitor.js';

let site;
let driver;
let address;

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

async function send(path, body, method = 'POST') {
  const response = await fetch(address + path, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${path}: ${value.error}. ${value.message}`);
  return value;
}

/** Runs a function in the page. Its first argument finds elements, through every shadow root. */
function inPage(action, ...args) {
  const find = (selector, root = document) =>
    [...root.querySelectorAll('*')].flatMap((each) => [
      ...(each.matches(selector) ? [each] : []),
      ...(each.shadowRoot ? find(selector, each.shadowRoot) : []),
    ]);
  const script = `const find = ${find}; return (${action})(find, ...arguments);`;
  return send('/execute/sync', { script, args });
}

const textOf = (selector) =>
  eventually(() => inPage((find, wanted) => find(wanted)[0]?.textContent, selector));

beforeAll(async () => {
  site = await serveSite();
  const port = await freePort();
  address = `http://127.0.0.1:${port}`;
  driver = spawn('xvfb-run', ['-a', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  await vi.waitFor(() => send('/status', undefined, 'GET'), { timeout: 60_000, interval: 250 });
  address += `/session/${(await send('/session', { capabilities: {} })).sessionId}`;
  await send('/timeouts', { script: 60_000 });
});

afterAll(async () => {
  site?.close();
  await send('', undefined, 'DELETE').finally(() => process.kill(-driver.pid));
});

test('the page opens, solves, draws and steps', async () => {
  await send('/url', { url: `${site.url}#example=greedy-worst-case` });
  await textOf('.big.value').toBe('1 job');
  await textOf('.big.bound').toBe('2 jobs');
  const colours = await inPage((find) => {
    const [canvas] = find('canvas');
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return new Set(new Uint32Array(data.buffer)).size;
  });
  expect(colours).toBeGreaterThan(20);
  await inPage((find) => find('[aria-label="Previous step"]')[0].click());
  await textOf('.count').toMatch(/^Step \d+ of/);
});

test("the lesson's elements show, and follow the page's theme", async () => {
  await send('/url', { url: `${site.url}lesson.html` });
  const count = (selector) => inPage((find, wanted) => find(wanted).length, selector);
  const elements = await count('slot-wise');
  expect(elements).toBeGreaterThan(2);
  await eventually(() => count('.sealed.light:not(.waiting) slotwise-workbench')).toBe(elements);
  await inPage(() => document.body.style.setProperty('color', 'oklch(0.95 0 0)'));
  await eventually(() => count('.sealed.dark')).toBe(elements);
});

test('the library reads a table, fails cleanly, and gives the answers that it gives in Node', async () => {
  await send('/url', { url: `${site.url}lesson.html` });
  const read = await inPage(() => slotwise.parse('id,due,duration\na,3,2'));
  expect(read.instance.jobs).toEqual([{ id: 'a', deadline: 3, length: 2 }]);
  const refused = () => slotwise.solve({ jobs: [{ deadline: 'soon' }] }).catch((e) => e.message);
  expect(await inPage(refused)).toContain('"soon"');
  const instance = manyJobs(12, { weighted: true });
  for (const algorithm of ['local-ratio', 'lp-colouring', 'exact']) {
    const { value, schedule } = await solve(instance, { algorithm });
    const there = await inPage((_, ...call) => slotwise.solve(...call), instance, { algorithm });
    expect(there).toMatchObject({ value, schedule });
  }
});
