/** The Plan mode's arithmetic and wording, with no browser. */
import { expect, test } from 'vitest';
import { describe, solve } from '../../dist/library/index.js';
import { clockOf } from '../../web/formats/clock';
import { readMoment } from '../../web/formats/times';
import { PALETTES } from '../../web/picture/palette';
import { daysOf, foldOf, pagesOf } from '../../web/picture/plan/fold';
import { wholeToSvg } from '../../web/picture/whole';
import { piecesOf } from '../../web/results/calendar';
import { momentText } from '../../web/results/dates';
import { headlineOf, qualityOf } from '../../web/results/plan-words';
import { Playback } from '../../web/results/playback';
import { withMachines } from '../../web/session/machines';
import { nearestPlacing, withPin } from '../../web/session/plan/pins';
import { rulesOf } from '../../web/session/plan/rules';
import { typedLength, typedTime } from '../../web/session/plan/typed';

const HOUR = 3600;
const OFFICE = [{ days: ['mon', 'tue', 'wed', 'thu', 'fri'], start: '08:00', end: '17:00' }];
const job = (id, length, more) => ({
  id,
  release: '2027-03-18T08:00',
  deadline: '2027-03-23T17:00',
  length,
  ...more,
});

async function played(instance) {
  const result = await solve(instance, { algorithm: 'exact' });
  return new Playback(await describe(instance), clockOf(instance), result);
}

test.each([
  ['Thu 18 Mar, 14:00', '2027-03-18T14:00:00'],
  ['14:30', '2027-03-17T14:30:00'],
  ['fri', '2027-03-19T17:00:00'],
  ['Mon 2pm', '2027-03-15T14:00:00'],
  ['19th', '2027-03-19T17:00:00'],
  ['2/4', '2027-04-02T17:00:00'],
  ['4/2 9:00', '2027-04-02T09:00:00'],
  ['March 20, 2028', '2028-03-20T17:00:00'],
  ['30 Dec', '2026-12-30T17:00:00'],
  ['2027-05-01', '2027-05-01T17:00:00'],
  ['2027-05-01 08:15', '2027-05-01T08:15:00'],
  ['31 Feb', '31 Feb'],
  ['soon', 'soon'],
  ['18 Mar 25:00', '18 Mar 25:00'],
])('typed over Wed 17 Mar 17:00, "%s" is %s', (typed, stored) => {
  expect(typedTime(typed, readMoment('2027-03-17T17:00'))).toBe(stored);
});

test('a typed time keeps its offset, and a bare length takes the unit in use', () => {
  expect(typedTime('Thu', readMoment('2027-03-17T17:00+01:00'))).toBe('2027-03-18T17:00:00+01:00');
  expect(typedLength('90', 'Duration (min)', 'PT2H')).toBe('90 min');
  expect(typedLength('3', 'Length', 'PT2H')).toBe('3 h');
  expect(typedLength('20', 'Length', 'PT45M')).toBe('20 min');
  expect(typedLength('1:30', 'Hours', 'PT2H')).toBe('1:30');
});

test('nights and the weekend are folded, and the axis maps back to the same times', async () => {
  const playback = await played({ hours: OFFICE, jobs: [job('a', '2 h')] });
  const said = (range) => range.map((time) => momentText(time, playback.clock));
  expect(daysOf(playback)).toHaveLength(4);
  expect(pagesOf(playback, 'week').map(said)).toEqual([
    ['Thu 18 Mar, 08:00', 'Fri 19 Mar, 17:00'],
    ['Mon 22 Mar, 08:00', 'Tue 23 Mar, 17:00'],
  ]);
  const fold = foldOf(playback);
  expect(fold.whole[1] - fold.whole[0]).toBeLessThan(38 * HOUR);
  for (const hours of [-3, 0, 9, 15, 24, 60, 100, 200])
    expect(fold.toTime(fold.toAxis(hours * HOUR))).toBeCloseTo(hours * HOUR);
});

test.each([false, true])(
  'every place offered for a pin can be kept (resumable: %s)',
  async (resumable) => {
    const instance = {
      ...{ machines: ['A', 'B'], hours: OFFICE, resumable, changeover: '30 min' },
      closed: [{ machine: 'B', start: '2027-03-19T00:00', end: '2027-03-20T00:00' }],
      jobs: [
        job('a', '5 h'),
        job('b', '3 h', { pin: { machine: 'A', start: '2027-03-18T12:00' } }),
      ],
    };
    const playback = await played(instance);
    for (const machine of [0, 1])
      for (const hours of [-5, 2, 8, 26, 60, 128]) {
        const placing = nearestPlacing(playback, { job: 0, machine, start: hours * HOUR });
        const { final } = await played(withPin(instance, playback, placing));
        const pieces = piecesOf(playback.problem, machine, placing.start, placing.length);
        expect(final.placed.get(0).map(({ start, end }) => [start, end])).toEqual(pieces);
      }
  },
);

test('rules follow a machine that is renamed or moved, and go with one that is removed', () => {
  const instance = {
    machines: 3,
    closed: [{ machine: 1, start: 2, end: 4 }],
    jobs: [{ length: 1, deadline: 9, pin: { machine: 2, start: 0 } }],
  };
  const texts = (changed) => rulesOf(changed, null).map(({ text }) => text);
  const named = withMachines(instance, ['Lathe', 'Mill', 'Press']);
  expect(texts(named)).toEqual(['Lathe, Mill, Press', 'Mill closed 2 to 4', '1 pinned']);
  const fewer = withMachines(named, ['Lathe', 'Press']);
  expect([fewer.closed, fewer.jobs[0].pin]).toEqual([undefined, { machine: 'Press', start: 0 }]);
  expect(withMachines(named, 0).closed).toEqual(named.closed);
});

test('the goals made of times are said and drawn', async () => {
  const jobs = [
    { id: 'a', length: 3, deadline: 3, weight: 4 },
    { id: 'b', length: 2, deadline: 4, weight: 2 },
  ];
  const shown = async (objective) => {
    const playback = await played({ objective, jobs });
    const headline = headlineOf(playback, playback.result.value, 'job').join('');
    return { playback, headline, svg: wholeToSvg(playback, null, PALETTES.light, '') };
  };
  const tardiness = await shown('tardiness');
  expect(tardiness.headline).toBe('1 of 2 jobs late, by 1 in all (weighted, 2)');
  expect(tardiness.svg).toContain('late: 2 × 1 = 2');
  expect((await shown('lateness')).headline).toBe('1 of 2 jobs late, by at most 1');
  const { playback, headline, svg } = await shown('makespan');
  expect([headline, svg.includes('all done: 5')]).toEqual(['2 jobs, done by 5', true]);
  expect(qualityOf(playback, 5, 5)).toEqual({ best: true, text: 'No plan ends sooner' });
  expect(qualityOf(playback, 5, 4).text).toBe('At most 25% above the best');
});
