import { expect, test } from 'vitest';
import { manyJobs } from './site.js';
import { useSite } from './visitor.js';

const visit = useSite();

/** Runs in the page: while `doomed` is set, a worker dies just after its first schedule. Of several, only one does. */
function mortalWorkers(cores) {
  Object.defineProperty(navigator, 'hardwareConcurrency', { value: cores });
  window.Worker = class extends Worker {
    constructor(url) {
      super(url);
      this.addEventListener('message', (event) => {
        // On a busy machine its answer may be queued already, and the dead send none.
        if (this.dead) event.stopImmediatePropagation();
        else if (window.doomed && event.data.interim) {
          this.dead = true;
          window.doomed = cores === 1;
          setTimeout(() => this.onerror({ message: 'out of memory' }));
        }
      });
    }
  };
}

test('when the worker dies, the page says so, keeps the best schedule, and solves again', async () => {
  const visitor = await visit({ before: (page) => page.addInitScript(mortalWorkers, 1) });
  const { page } = visitor;
  await page.evaluate('doomed = true');
  await visitor.give(manyJobs(900, { machines: 3, weighted: true }));
  await page.getByText(/The solver failed: out of memory/).waitFor();
  await visitor.mode('Watch');
  expect(await visitor.text('.reason')).toMatch(/^[1-9]\d* of 900 jobs scheduled/);
  await page.evaluate('doomed = false');
  expect(
    (await visitor.solved(() => visitor.button('Solve with auto').click())).value,
  ).toBeGreaterThan(0);
});

test('with two cores, the other worker gives the answer', async () => {
  const visitor = await visit({ before: (page) => page.addInitScript(mortalWorkers, 2) });
  await visitor.result();
  await visitor.page.evaluate('doomed = true');
  const jobs = manyJobs(900, { machines: 3, weighted: true });
  expect((await visitor.solved(() => visitor.give(jobs))).value).toBeGreaterThan(0);
  expect(await visitor.page.evaluate('doomed')).toBe(false);
  expect(await visitor.page.getByText(/The solver failed/).count()).toBe(0);
});
