import { expect, test } from 'vitest';
import { algorithms, examples } from '../../dist/library/index.js';
import { eventually, useSite } from './visitor.js';

const visit = useSite();
const GOALS = {
  throughput: 'Throughput',
  coverage: 'Coverage',
  completion: 'Completion time',
  machines: 'Fewest machines',
  matching: 'Matching',
};

/** Runs in the page: plays one example under each algorithm that applies, and lists what is amiss. */
async function playAll(app, { id, lesson }) {
  const { session } = app;
  const settled = () =>
    new Promise((resolve) => {
      const look = () => session.outcome.activity !== 'solving' && resolve(session.outcome);
      session.addEventListener('change', look);
    });
  const timeline = () => app.workbench.watch.shadowRoot.querySelector('slotwise-timeline');
  const placed = (frame) =>
    [...frame.placed]
      .flatMap(([job, runs]) =>
        runs.length
          ? runs.map((run) => `${job} on ${run.machine} ${run.start}-${run.end}`)
          : `${job}`,
      )
      .sort()
      .join();
  await app.openExample({ id });
  if (app.message) return { played: 0, faults: [`${id}: ${app.message}`] };
  const stale = session.outcome.catalogue;
  while (session.outcome.catalogue === stale)
    await new Promise((resolve) => setTimeout(resolve, 5));
  const faults = [];
  let played = 0;
  for (const { id: algorithm, pseudocode } of session.outcome.catalogue.filter(
    ({ applies, example }) => applies && (!lesson || example === id),
  )) {
    // The searches would use all the time that they are given.
    session.choose({ algorithm, timeLimit: ['auto', 'exact'].includes(algorithm) ? 0.15 : 2 });
    const { playback, refusal } = await settled();
    const fault = (text) => faults.push(`${algorithm} on ${id}: ${text}`);
    if (refusal) {
      if (/solver failed/.test(refusal)) fault(refusal);
      continue;
    }
    const { steps, result, final } = playback;
    if (result.value === null) continue;
    if (steps.length === 0 && final.placed.size > 0) fault('no steps');
    if (steps.some(({ line, reason }) => !reason || !pseudocode[line]))
      fault('a step with no reason or no line');
    // A long trace is played in strides, as the player does at speed.
    const stride = Math.ceil(steps.length / 6) || 1;
    for (let step = steps.length % stride; step <= steps.length; step += stride) {
      session.look({ step });
      await app.workbench.updateComplete;
      await app.workbench.watch.updateComplete;
      await timeline().updateComplete;
    }
    if (timeline().position !== steps.length) fault('the timeline did not reach the last step');
    if (placed(timeline().frame) !== placed(final)) fault('the last frame is not the result');
    if (final.placed.size !== new Set(result.chosen ?? result.schedule.map(({ job }) => job)).size)
      fault('the picture lacks jobs');
    played++;
  }
  return { played, faults };
}

test.each(Object.entries(GOALS))(
  'every %s example plays to its result under every algorithm that applies',
  { timeout: 600_000 },
  async (objective, name) => {
    const you = await visit({ reducedMotion: 'reduce' });
    await you.button('Examples').click();
    await you.button(name).click();
    const cards = you.page.locator('[data-example]');
    const offered = () => cards.evaluateAll((all) => all.map(({ dataset }) => dataset.example));
    const families = (await examples())
      .filter((each) => each.objective === objective)
      .map(({ id }) => id);
    await eventually(offered).toEqual(expect.arrayContaining(families));
    const ids = await offered();
    expect(ids.length).toBeGreaterThan(families.length);
    expect(new Set(ids).size).toBe(ids.length);
    await you.button('Close').click();
    // A lesson is played under the algorithms that it was made for.
    const lessons = (await examples()).filter(({ kind }) => kind === 'lesson').map(({ id }) => id);
    const faults = [];
    for (const id of ids) {
      const outcome = await you.page
        .locator('slotwise-app')
        .evaluate(playAll, { id, lesson: lessons.includes(id) });
      faults.push(...outcome.faults, ...(outcome.played > 0 ? [] : [`nothing played on ${id}`]));
    }
    expect(faults).toEqual([]);
  },
);

test('a family takes its parameters, and a worst case is one click away', async () => {
  const you = await visit();
  expect((await you.solved(() => you.button('Load its worst case').click())).algorithm).toBe(
    'greedy',
  );
  expect(await you.text('h1')).not.toBe('Ground station, Tuesday');
  const family = (await examples()).find(
    ({ kind, objective }) => kind === 'random' && objective === 'throughput',
  );
  await you.button('Examples').click();
  const card = you.page.locator(`li:has([data-example="${family.id}"])`);
  await card.getByText('Parameters').click();
  await card.getByRole('spinbutton', { name: /^jobs/ }).fill('17');
  const result = await you.solved(() => card.getByRole('button').click());
  expect(result.schedule.length + result.unscheduled.length).toBe(17);
});

test('the guide has a live example for each objective and a section for each algorithm', async () => {
  const you = await visit({ path: 'guide.html#algorithm-greedy', solves: false });
  const greedy = you.page.locator('#algorithm-greedy');
  await eventually(() =>
    greedy.evaluate((card) => Math.abs(card.getBoundingClientRect().top)),
  ).toBeLessThan(300);
  expect((await you.page.locator('h3 code').allInnerTexts()).sort()).toEqual(
    (await algorithms()).map(({ id }) => id).sort(),
  );
  await greedy.getByRole('button', { name: 'Run its worst case' }).click();
  await greedy.locator('slotwise-live-example').scrollIntoViewIfNeeded();
  await eventually(() => greedy.locator('.gap').innerText()).toMatch(/^\d+% of the best/);
  for (const objective of Object.keys(GOALS)) {
    const live = you.page.locator(`#${objective} ~ slotwise-live-example`);
    await live.scrollIntoViewIfNeeded();
    await eventually(() => live.locator('.big.value').innerText()).toMatch(/\d/);
  }
  await you.page.getByRole('link', { name: 'Edit this example' }).last().click();
  await eventually(() => you.text('h1')).toBe('Field teams');
});

test('the errata page has every erratum, and runs its counterexamples', async () => {
  const you = await visit({ path: 'errata.html', solves: false });
  const run = you.button('Run the counterexample');
  await you.page.locator('.card').first().waitFor();
  const text = await you.text('main');
  const letters = (words) => words.replace(/[^\p{L}\d]/gu, '');
  for (const { erratum } of await algorithms())
    if (erratum) expect(letters(text)).toContain(letters(erratum));
  const counterexamples = (await examples()).filter(({ kind }) => kind === 'erratum');
  expect(await run.count()).toBe(counterexamples.length);
  for (const button of await run.all()) {
    await button.click();
    await you.page.locator('slotwise-live-example').scrollIntoViewIfNeeded();
    await eventually(() => you.text('.big.value')).toMatch(/\d/);
    await button.click();
  }
});
