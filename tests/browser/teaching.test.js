/** Present, the homework, and the layouts of a text column and a phone. */
import { expect, test } from 'vitest';
import { readLink } from '../../web/formats/link';
import { sample } from '../web/support/samples';
import { linkTo } from './trap.js';
import { eventually, expectNoViolation, useSite } from './visitor.js';

const visit = useSite();
const tiles = ({ page }) => eventually(() => page.locator('.tiles dd').allInnerTexts());
const block = ({ page }, name) => page.getByRole('button', { name: new RegExp(`^${name},`) });

test('Present fills the screen in large type, and a clicker steps it', async () => {
  const you = await visit({ viewport: { width: 1920, height: 1080 }, reducedMotion: 'reduce' });
  await you.button('Present').click();
  const slide = you.page.getByRole('dialog');
  for (const key of ['PageDown', 'PageDown', 'ArrowRight', 'PageUp'])
    await you.page.keyboard.press(key);
  await slide.getByText('Step 2 of 14').waitFor();
  const lit = slide.locator('[aria-current]');
  expect(await lit.innerText()).toBe('take the job that finishes first');
  expect((await lit.boundingBox()).height).toBeGreaterThan(40);
  const play = await slide.getByRole('button', { name: 'Play' }).boundingBox();
  expect(play.y + play.height).toBeLessThanOrEqual(1080);
  await expectNoViolation(you);
  await you.button('Stop presenting').click();
  await slide.waitFor({ state: 'detached' });
  await you.button('Export').click();
  const { name, bytes } = await you.download(() => you.button('Picture as TikZ').click());
  expect(name).toBe('ground-station-tuesday-picture.tex');
  expect(String(bytes)).toMatch(/begin\{tikzpicture\}.*\{ends 8\}/s);
});

test('an attempt survives a reload, and a link hands it in', async () => {
  const you = await visit({ path: linkTo({ mode: 'your-turn' }) });
  await block(you, 'Urgent').press('Enter');
  await you.button('Predict the next step').click();
  await you.button('Urgent').click();
  await you.page.reload();
  await you.page.getByText(/^No\. Take Quick/).waitFor();
  await you.button('Make a schedule').click();
  await tiles(you).toEqual(['1 job', '1 job', '2 jobs']);
  await you.page.getByText('Hand in').click();
  expect(readLink(await you.cell('Link to hand in').inputValue())).toMatchObject({
    attempt: [{ job: 'Urgent', machine: 0, start: 0, end: 2 }],
    guesses: ['Urgent'],
  });
  await expectNoViolation(you);

  await you.button('Share').click();
  await you.page.getByLabel('Include my attempt').uncheck();
  await you.page.getByLabel('Hide the optimum').check();
  const set = readLink(await you.cell('Link').inputValue());
  expect([set.attempt, set.guesses, set.hideOptimum]).toEqual([undefined, undefined, true]);
});

const storing = (store, key, text) => (page) =>
  page.addInitScript(([store, key, text]) => window[store].setItem(key, text), [store, key, text]);

test.each([
  ['link', { path: new URL(sample('link-attempt-v1.txt')).hash }],
  [
    'page',
    { before: storing('localStorage', 'slotwise.page.v1', sample('page-storage-attempt-v1.json')) },
  ],
])('a stored %s opens Predict with its attempt, and hides the optimum', async (_, arrival) => {
  const you = await visit(arrival);
  await you.page.getByText(/^Right\. Take Quick/).waitFor();
  await you.button('Make a schedule').click();
  await tiles(you).toEqual(['1 job', '1 job']);
  await you.page.getByText('Your schedule is valid.', { exact: true }).waitFor();
  expect(await you.page.getByRole('tab').allInnerTexts()).toEqual(['Watch', 'Your turn']);
  expect(await you.page.locator('option[value=exact]').count()).toBe(0);
  await you.mode('Watch');
  await you.page.getByText('The optimum is hidden.').waitFor();
  expect(await you.page.locator('.bound').count()).toBe(0);
});

test('an element keeps an attempt through a reload, as it has been stored', async () => {
  const you = await visit({ path: `embed.html${linkTo({ mode: 'your-turn' })}` });
  await block(you, 'Urgent').press('Enter');
  await you.page.reload();
  await tiles(you).toEqual(['1 job', '1 job', '2 jobs']);
  const stored = await you.page.evaluate(() =>
    Object.entries(sessionStorage).map(([key, text]) => [
      key.replace(location.pathname, 'PATH'),
      JSON.parse(text),
    ]),
  );
  expect(Object.fromEntries(stored)).toEqual(JSON.parse(sample('element-turn-v1.json')));
});

test('in Break it the ratio follows the edits, and an element can be reset', async () => {
  const you = await visit({ path: `embed.html?panels=all${linkTo({ mode: 'break-it' })}` });
  await tiles(you).toEqual(['2', '2', '2']);
  expect(await you.button('Reset').count()).toBe(0);
  await you.type('Deadline of Urgent', '3');
  await tiles(you).toEqual(['1', '2', '2']);
  await you.button('Reset').click();
  await tiles(you).toEqual(['2', '2', '2']);
  expect(await you.cell('Deadline of Urgent').inputValue()).toBe('2');
});

test.each([
  [680, 'algorithm', 'ground-station'],
  [720, 'algorithm,modes', 'ground-station'],
  [680, 'algorithm', 'advert-slots'],
  [680, 'algorithm', 'five-types-of-job'],
])('at %i px with %s, %s keeps one height, within 720 px', async (width, panels, id) => {
  const viewport = { width, height: 720 };
  const you = await visit({
    path: `embed.html?panels=${panels}#example=${id}`,
    viewport,
    reducedMotion: 'reduce',
  });
  const heights = await you.page.locator('slot-wise').evaluate(async (element) => {
    const seen = new Set();
    for (const step of [null, ...element.session.outcome.playback.steps.keys()]) {
      element.session.look({ step });
      await new Promise(requestAnimationFrame);
      seen.add(element.offsetHeight);
    }
    element.session.look({ step: 2 });
    return [...seen];
  });
  expect(heights).toHaveLength(1);
  expect(heights[0]).toBeLessThanOrEqual(720);
  expect(await you.text('slotwise-player .line')).toMatch(/finishes first|bisect|each stretch/);
  expect(
    await you.page.locator('.pane.rows').evaluate((rows) => rows.scrollHeight - rows.clientHeight),
  ).toBeLessThan(2);
  await you.page.locator('.fold').click();
  await you.page.getByRole('combobox', { name: 'Algorithm' }).waitFor();
  if (!panels.includes('modes')) return;
  // The landmark and the heading are the host's to give.
  await you.page.evaluate(() => {
    const main = document.createElement('main');
    main.innerHTML = '<h1>A course</h1>';
    document.body.append(main);
  });
  await expectNoViolation(you);
});

test("the picture, Play and the sentence share a phone's first screen", async () => {
  const you = await visit({ viewport: { width: 360, height: 640 } });
  for (const part of [
    you.page.locator('canvas').first(),
    you.button('Play'),
    you.page.locator('.reason'),
  ]) {
    const { y, height } = await part.boundingBox();
    expect(y + height).toBeLessThanOrEqual(640);
  }
});
