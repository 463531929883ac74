/** The element on the slides of real reveal.js, which scales them to the window. */
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DRAGS, schemeOf, values } from '../browser/host.js';
import { eventually } from '../browser/visitor.js';
import { here, startCourses, WEEK3 } from './course.js';

const courseIn = startCourses();
const PROJECTOR = { width: 1920, height: 1080 };
const WINDOW = { width: 800, height: 560 };

/** `element` stands in place of the recipe's own. */
async function slides({ element, ...options }) {
  const course = courseIn('reveal');
  const slide = course.recipe['slides.html'].replace(/<slot-wise.*<\/slot-wise>/, element ?? '$&');
  cpSync(here('node_modules/reveal.js/dist'), join(course.folder, 'dist'), { recursive: true });
  course.write({
    'week3.csv': WEEK3,
    'index.html': `<!doctype html><meta charset="utf-8">
      <link rel="stylesheet" href="dist/reveal.css"><link rel="stylesheet" href="dist/theme/black.css">
      <div class="reveal"><div class="slides">${slide}<section>The end</section></div></div>
      <script src="dist/reveal.js"></script><script>Reveal.initialize({ transition: 'none' })</script>`,
  });
  const page = await course.publish('', '', { colorScheme: 'light', ...options });
  await values(page).not.toEqual([]);
  expect(Math.abs((await page.evaluate('Reveal.getScale()')) - 1)).toBeGreaterThan(0.2);
  return page;
}

const slideOf = (page) => page.evaluate('Reveal.getIndices().h');

for (const viewport of [PROJECTOR, WINDOW])
  test.each(DRAGS)(`at ${viewport.width} px, $name`, async ({ element, expectDrag }) =>
    expectDrag(await slides({ element, viewport })),
  );

test('a finger that drags across the element does not turn the slide', async () => {
  const page = await slides({ element: DRAGS[0].element, viewport: PROJECTOR, hasTouch: true });
  const session = await page.context().newCDPSession(page);
  const swipe = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    const at = (left) => [{ x: x + width / 2 - left, y: y + height / 2 }];
    const touch = (type, touchPoints) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', at(0));
    for (const left of [60, 120, 180]) await touch('touchMove', at(left));
    await touch('touchEnd', []);
  };
  await swipe(page.getByRole('button', { name: /not placed/ }).first());
  expect(await slideOf(page)).toBe(0);
  await swipe(page.locator('h3').first());
  await eventually(() => slideOf(page)).toBe(1);
});

test('the recipe fits its slide, and the arrows step while the focus is in it', async () => {
  const page = await slides({ viewport: PROJECTOR });
  const element = page.locator('slot-wise');
  await schemeOf(element).toBe('dark');
  const { y, height } = await element.boundingBox();
  expect(y + height).toBeLessThanOrEqual(PROJECTOR.height);
  await page.getByRole('button', { name: 'Go to the start' }).click();
  await page.keyboard.press('ArrowRight');
  await page.getByText(/^Step 1 of/).waitFor();
  expect(await slideOf(page)).toBe(0);
  await page.keyboard.press('PageDown');
  await eventually(() => slideOf(page)).toBe(1);
  await page.keyboard.press('ArrowLeft');
  await eventually(() => slideOf(page)).toBe(0);
});
