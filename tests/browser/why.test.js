/** The Why mode. */
import { expect, test } from 'vitest';
import { linkTo, trap } from './trap.js';
import { eventually, expectNoViolation, useSite } from './visitor.js';

const visit = useSite();

const focusOf = ({ page }) =>
  page.locator('slotwise-why-picture').evaluate(({ scene }) => scene.focus);

test('a link opens a step of the proof, which follows an edit and the keys', async () => {
  const you = await visit({ path: linkTo({ mode: 'why', step: 2 }) });
  const sentence = () => you.text('slotwise-why [role=status]');
  await eventually(sentence).toContain('Greedy passed over Urgent');
  expect(await you.text('slotwise-why h2')).toMatch(/2 = 1 \+ 1 ≤ 2 × 1$/);
  expect((await focusOf(you)).arrows).toMatchObject([{ at: 1 }]);
  await expectNoViolation(you, 'a proof');

  await you.type('Deadline of Urgent', '4');
  await eventually(sentence).toContain('Here there is no other');
  await you.button('Next step').press('ArrowRight');
  expect(await you.text('slotwise-why .count')).toBe('Step 3 of 4');

  await you.type('Weight of Urgent', '5');
  await eventually(sentence).toContain('outside the class');
  expect(await you.text('slotwise-why .tiles')).toMatch(/Optimum\s+6/);
  await expectNoViolation(you, 'no proof');
});

test('on a phone, choosing a row of the LP lights its place', async () => {
  const you = await visit({
    path: linkTo({ mode: 'why', algorithm: 'lp-colouring' }),
    viewport: { width: 360, height: 740 },
    colorScheme: 'dark',
  });
  await you.button('The LP').click();
  expect(await you.page.locator('slotwise-why math munder').count()).toBe(5);
  await you.page.getByRole('button', { name: /^t = 2/ }).click();
  const { lit, spans } = await focusOf(you);
  expect(lit).toHaveLength(1);
  expect(spans).toEqual([{ start: 2, end: 2, label: 't = 2' }]);
  expect(await you.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await expectNoViolation(you, 'the LP');
});

test('the element opens a proof at the step that it is given', async () => {
  const html = `<!doctype html><meta charset="utf-8"><script src="slotwise.js"></script>
    <slot-wise mode="why" algorithm="local-ratio" step="3">
      <script type="application/json">${JSON.stringify(trap)}</script>
    </slot-wise>`;
  const you = await visit({
    path: 'week.html',
    before: (page) =>
      page.route('**/week.html', (route) =>
        route.fulfill({ contentType: 'text/html', body: html }),
      ),
  });
  await eventually(() => you.text('slotwise-why .count')).toBe('Step 3 of 4');
  expect(await you.text('slotwise-why [role=status]')).toContain('Keeping');
});
