/** Each algorithm's example shows its idea, and the picture says what the sentence says. */
import { expect, test } from 'vitest';
import { algorithms, describe, example, solve } from '../../dist/library/index.js';
import { PALETTES } from '../../web/picture/palette';
import { textsOf } from '../../web/picture/shapes';
import { estimateWidth } from '../../web/picture/text-width';
import { drawWhole } from '../../web/picture/whole';
import { Playback } from '../../web/results/playback';
import { questionsOf, withoutHints } from '../../web/results/questions';
import { SYMBOLS } from '../../web/site/articles/symbols';

const split = ({ kind, runs }) => kind === 'fractional' && runs?.some(({ share }) => share < 1);
const saying =
  (words) =>
  ({ reason }) =>
    words.test(reason);

/** Words of the lines of pseudocode that the run must reach, and tests that some step must pass. */
const IDEAS = {
  greedy: ['finishes first', saying(/too late for/)],
  'interval-dp': ['best(j) ←', 'walk back'],
  'moore-hodgson': ['drop the longest'],
  'lawler-moore': ['drop the pairs'],
  'small-windows': ['leaving j out', 'keep the best'],
  admission: ['swap them', 'reject it'],
  'local-ratio': ['push it', saying(/^Stack .* less/), saying(/^Pass over/), saying(/discard/)],
  'longest-first': ['cannot pay', 'none of its intervals', 'take it'],
  'budget-lagrangian': ['bisect', 'affordable prefix'],
  'budget-lagrangian-as-printed': ['bisect', saying(/unspent/)],
  'lp-colouring': [split, 'colour the intervals', 'heaviest colour'],
  'lp-slots': [split, 'big-slack', 'cut time into slots', 'heaviest colour'],
  'block-lp': [split, saying(/makes 2 blocks/), 'draws a schedule'],
  'two-phase': [saying(/settles [1-9]/), saying(/draws the configuration/)],
  'resource-allocation': ['large: cut time', 'scale it down', 'keep the heavier'],
  'first-fit': ['free in time', 'open a machine'],
  'lp-rounding': [split, 'draw one interval'],
  'forbidden-intervals': [
    saying(/forbidden to/),
    'type 1',
    'type 2',
    'type 3',
    'type 4',
    'each block',
  ],
  'forbidden-intervals-as-printed': [saying(/forbidden to/), 'type 1', 'each block'],
  'best-of-both': ['forbidden intervals too'],
  'earliest-due-date': ['list the jobs', 'start the first'],
  'list-scheduling': ['start the first', 'longest chain'],
  'longest-processing-time': ['longest down', 'start the first'],
  'lp-assignment': [split, 'match jobs to slots'],
  smith: ['length / weight', 'start the first'],
  'shortest-remaining': ['interrupt'],
  'lp-order': ['add its cut'],
  'lp-order-potts': ['form a cycle'],
  'lp-order-time-indexed': ['add that cut'],
  'lp-order-time-indexed-as-printed': ['add that cut'],
  'mean-busy-time': [saying(/interrupted/), 'run it whole'],
  'alpha-points': [saying(/best order is that by α-points/)],
  'preemptive-lp-order': ['add its cut', 'interrupt'],
  'start-jobs': ['add its cut', 'idle block'],
  'preemptive-list': ['add its cut', 'interrupt'],
  'interval-schedule': ['add its cut', 'reserve'],
  'lp-interval': [split, 'match jobs to slots'],
  'greedy-lp-interval': [split, 'match jobs to slots'],
  'online-greedy-interval': [saying(/^Left for a later/)],
  sweep: ['redundant'],
  'primal-dual': ['redundant', 'y ←'],
  'lp-sampling': [split, 'draw an interval'],
  'coverage-greedy': ['overflows', 'longest affordable'],
  'coverage-lagrangian-as-printed': ['bisect'],
  'longest-path': ['no other beats', 'longest path'],
  'matching-lagrangian': ['bisect', 'affordable prefix'],
  'matching-lagrangian-as-printed': ['bisect', saying(/unspent/)],
  'matching-patching': ['longest affordable stretch'],
};

const catalogue = await algorithms();
const named = catalogue.filter(({ objective }) => objective);

async function play(id) {
  const instance = await example(catalogue.find((each) => each.id === id).example);
  const result = await solve(instance, { algorithm: id, trace: true });
  return new Playback(await describe(instance), null, result);
}

const shapesAt = (playback, step) =>
  drawWhole(playback, step, PALETTES.light, estimateWidth).layers.flatMap(({ shapes }) => shapes);

const wordsAt = (playback, step) =>
  shapesAt(playback, step).flatMap((shape) =>
    shape.kind === 'box' ? textsOf(shape).map(({ text }) => text) : (shape.text ?? []),
  );

test('every algorithm names an example', () => {
  expect(catalogue.filter((each) => !each.example)).toEqual([]);
  expect(Object.keys(IDEAS).sort()).toEqual(named.map(({ id }) => id).sort());
});

test.for(named)(
  'the example of $id shows its idea, in symbols that the guide defines',
  async (info) => {
    const { steps, result } = await play(info.id);
    for (const idea of IDEAS[info.id]) {
      const shows =
        typeof idea === 'string' ? ({ line }) => info.pseudocode[line].includes(idea) : idea;
      expect(steps.some(shows), String(idea)).toBe(true);
    }
    expect(steps.length).toBeLessThan(40);
    // Two-phase has a guarantee only from k = 7, where a block holds 343 jobs.
    if (!/as-printed|two-phase/.test(info.id)) expect(result.guarantee).not.toBeNull();

    const texts = steps.flatMap(({ reason, labels = [], spans = [], figures = {} }) => [
      reason,
      ...labels.map(({ text }) => text),
      ...spans.map(({ label }) => label),
      ...Object.keys(figures),
    ]);
    const symbols = [...info.pseudocode, ...texts]
      .join(' ')
      .match(/LP\d|C̄|\p{Script=Greek}|(?<![\p{L}'])[b-zB-Z](?![\p{L}\d\p{M}])/gu);
    const defined = SYMBOLS.flatMap(([list]) => list.split(', '));
    expect([...new Set(symbols)].filter((symbol) => !defined.includes(symbol))).toEqual([]);
  },
);

test.for([
  'budget-lagrangian',
  'coverage-lagrangian-as-printed',
  'matching-lagrangian',
  'matching-patching',
])('the budget bar of %s stands at the cost that each step names', async (id) => {
  const playback = await play(id);
  const costs = playback.steps.flatMap(({ reason }, at) => {
    const [, cost] = /(?:worth|weighs) \d+ and costs (\d+)/.exec(reason) ?? [];
    return cost ? [[at + 1, cost]] : [];
  });
  expect(costs.length).toBeGreaterThan(2);
  for (const [step, cost] of costs)
    expect(wordsAt(playback, step).join('|')).toMatch(new RegExp(`\\|(costs )?${cost} of \\d+`));
});

test("blocks show weights and costs, and local ratio's stack its values", async () => {
  expect(wordsAt(await play('budget-lagrangian'), 0)).toContain('weight 8, cost 6');
  expect(wordsAt(await play('admission'), null)).toContain('J2 · weight 6');
  const stack = wordsAt(await play('local-ratio'), 3);
  expect(stack).toEqual(expect.arrayContaining(['J2 · value 2', 'J1 · value 3', 'J4 · value 3']));
  expect(stack.join()).not.toContain('%');
});

test('when a job is interrupted, the other machine is seen to be busy', async () => {
  const playback = await play('preemptive-list');
  const step = playback.steps.findIndex(saying(/interrupt J3/)) + 1;
  expect(playback.frameAt(step).begun).toMatchObject([{ job: 1, machine: 1, start: 0 }]);
  expect(wordsAt(playback, step)).toContain('J2 · weight 2');
  expect(playback.frameAt(playback.steps.length).begun).toEqual([]);
});

test.for(['greedy', 'first-fit', 'local-ratio', 'admission', 'lp-rounding'])(
  'a question about %s lights no row, and draws no candidate',
  async (id) => {
    const playback = await play(id);
    const questions = questionsOf(playback.problem, playback.steps);
    const lit = (shapes) => shapes.some(({ fill }) => fill === PALETTES.light.accentWash);
    expect(questions.length).toBeGreaterThan(2);
    for (const { asked, answered } of questions) {
      expect(lit(shapesAt(withoutHints(playback), asked))).toBe(false);
      expect(wordsAt(withoutHints(playback), asked).join()).not.toContain('ends ');
      expect(lit(shapesAt(playback, answered))).toBe(true);
    }
  },
);
