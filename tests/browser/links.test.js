/** Links and the address bar. */

import { expect, test } from 'vitest';
import { readLink } from '../../web/formats/link';
import { sample } from '../web/support/samples';
import { manyJobs } from './site.js';
import { linkTo, trap } from './trap.js';
import { eventually, expectNoViolation, useSite } from './visitor.js';

const visit = useSite();

test('the frozen link opens at its step, and Share gives the same state back', async () => {
  const visitor = await visit({ path: new URL(sample('link-v1.txt')).hash });
  expect(await visitor.page.evaluate(() => window.results.map((r) => r.algorithm))).toEqual([
    'block-lp',
  ]);
  await eventually(() => visitor.text('.count')).toMatch(/^Step 2 of/);
  await visitor.button('Share').click();
  expect(readLink(await visitor.cell('Link').inputValue())).toEqual(
    JSON.parse(sample('link-v1.json')),
  );
  await expectNoViolation(visitor);
});

test('a link that was cut says so, and shows no instance', async () => {
  const { page } = await visit({ path: linkTo().slice(0, -9), solves: false });
  await eventually(() => page.getByRole('alert').innerText()).toContain('damaged');
  expect(await page.locator('slotwise-app').count()).toBe(0);
});

test('the address follows edits, and Back and Forward move between instances', async () => {
  const visitor = await visit({ path: linkTo() });
  const { page } = visitor;
  await visitor.solved(() => visitor.type('Deadline of Urgent', '3'));
  await eventually(() => readLink(page.url()).instance.jobs[1].deadline).toBe(3);
  await visitor.open(manyJobs(1200));
  await visitor.button('Share').click();
  await visitor.button('Save the instance as a file').waitFor();
  await visitor.button('Close').click();
  await page.goBack();
  await eventually(() => visitor.cell('Deadline of Urgent').inputValue()).toBe('3');
  await page.goForward();
  await eventually(() => visitor.text('h1')).toBe('1200 jobs');
});

test('a slow reload keeps a change that the address did not yet have', async () => {
  const visitor = await visit({ path: linkTo() });
  const { page } = visitor;
  // Long enough for the old page to write its address while the new one is on its way.
  await page.route('**/week3/', (route) => setTimeout(() => route.continue(), 2000));
  await Promise.all([
    page.waitForEvent('load'),
    page.locator('slotwise-app').evaluate(({ session }) => {
      session.choose({ algorithm: 'admission' });
      location.reload();
    }),
  ]);
  expect((await visitor.result()).algorithm).toBe('admission');
});

test('#example= and #src= open what they name', async () => {
  const visitor = await visit({ path: '#example=greedy-worst-case' });
  expect(await visitor.result()).toMatchObject({ algorithm: 'greedy', value: 1 });
  await visitor.page.route('**/week.json', (route) => route.fulfill({ json: trap }));
  const change = () => visitor.page.evaluate(() => location.assign('#src=week.json'));
  expect(await visitor.solved(change)).toMatchObject({ algorithm: 'auto', value: 2 });
});
