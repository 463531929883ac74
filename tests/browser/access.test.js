import { expect, test } from 'vitest';
import { eventually, expectNoViolation, useSite } from './visitor.js';

const visit = useSite();

test.each(['light', 'dark'])('axe finds nothing in the %s theme', async (colorScheme) => {
  const you = await visit({ colorScheme });
  await you.button('Previous step').click();
  await expectNoViolation(you, 'a step');
  for (const name of ['Examples', 'Export']) {
    await you.button(name).click();
    await expectNoViolation(you, name);
    await you.button('Close').click();
  }
  await you.give('0,4,3\n1,5,2\n', 'bare.csv');
  await you.page.getByRole('dialog').waitFor();
  await expectNoViolation(you, 'the question about columns');
  await you.button('Close').click();
  await you.page.getByRole('tab', { name: 'Compare' }).click();
  await you.button('Run again').waitFor();
  await expectNoViolation(you, 'Compare');
  await you.page.getByRole('tab', { name: 'Watch' }).click();
  await you.button('As a table').click();
  await you.type('Length of Relay', 'soon');
  await you.page.getByRole('alert').waitFor();
  await expectNoViolation(you, 'the table form, and a slip');
  for (const path of ['guide.html', 'errata.html']) {
    await you.page.goto(new URL(path, you.page.url()).href);
    await you.page.locator('.card').first().waitFor();
    await expectNoViolation(you, path);
  }
});

test('the keyboard alone edits, drags, undoes, steps, compares and exports', async () => {
  const you = await visit();
  const { keyboard } = you.page;
  const press = async (...keys) => {
    for (const key of keys) await keyboard.press(key);
  };
  await press('ArrowLeft');
  expect(await you.text('.count')).toMatch(/^Step (\d+) of \1$/);

  await you.tabTo(you.cell('Name of Ping'));
  await press('ArrowDown', 'ArrowRight', 'ArrowRight');
  await keyboard.type('30\n');
  await eventually(() => you.text('.big.value')).toBe('7 jobs');

  await you.tabTo(you.page.getByRole('application'));
  await press('ArrowDown', 'ArrowDown', 'ArrowDown');
  await you.solved(() => press('ArrowRight'));
  await you.solved(() => press('Enter', 'Enter', 'ArrowRight'));
  expect(await you.text('.tools [aria-live]')).toMatch(/^Relay: from 3 to 11, length 3/);
  expect(await you.cell('Deadline of Relay').inputValue()).toBe('11');
  await you.solved(() => press('ControlOrMeta+z'));
  expect(await you.cell('Deadline of Relay').inputValue()).toBe('10');

  await you.tabTo(you.page.getByRole('slider'));
  await press('Home', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowLeft');
  expect(
    await you.page.getByRole('status').filter({ hasText: 'Take Ping' }).getAttribute('aria-live'),
  ).toBe('polite');
  await press('Space');
  expect(await you.button('Pause').count()).toBe(1);

  await you.tabTo(you.page.getByRole('tab', { name: 'Watch' }), 'Shift+Tab');
  await press('ArrowRight');
  await you.page.getByRole('tab', { name: 'Why', selected: true }).waitFor();
  await press('ArrowRight');
  await you.button('Run again').waitFor();

  await you.tabTo(you.button('Export'), 'Shift+Tab');
  await press('Enter');
  await you.tabTo(you.button('Instance as JSON'));
  const { bytes } = await you.download(() => press('Enter'));
  expect(JSON.parse(bytes).jobs[2]).toMatchObject({ release: 3, deadline: 10 });
  await press('Escape');
  await eventually(() => you.button('Export').evaluate((button) => button.matches(':focus'))).toBe(
    true,
  );
  await you.tabTo(you.button('Open'), 'Shift+Tab');
  const choosing = you.page.waitForEvent('filechooser');
  await you.text('h1');
  await press('Enter');
  const chooser = await choosing;
  await you.solved(() =>
    chooser.setFiles({ name: 'again.json', mimeType: 'application/json', buffer: bytes }),
  );
  expect(await you.cell('Deadline of Weather').inputValue()).toBe('30');
});

test('nothing runs off the side of a phone', async () => {
  const you = await visit({ viewport: { width: 360, height: 740 } });
  const width = () => you.page.evaluate(() => document.documentElement.scrollWidth);
  expect(await width()).toBe(360);
  await you.example('Throughput', 'advert-slots');
  expect(await width()).toBe(360);
  await you.page.getByRole('tab', { name: 'Compare' }).click();
  await you.page.locator('.pair canvas').first().waitFor();
  expect(await width()).toBe(360);
  await you.page.getByRole('link', { name: 'Guide' }).click();
  await you.page.locator('.card').first().waitFor();
  expect(await width()).toBe(360);
});

test.each([
  ['no-preference', true],
  ['reduce', false],
])('with the motion setting %s, blocks glide: %s', async (reducedMotion, glides) => {
  const you = await visit({ reducedMotion });
  const moving = await you.page.locator('slotwise-timeline').evaluate(async (timeline) => {
    // A still clock, so that a busy machine cannot finish the move before it is looked at.
    performance.now = () => 0;
    timeline.position = 1;
    await timeline.updateComplete;
    return timeline.painter.motion !== null;
  });
  expect(moving).toBe(glides);
});
