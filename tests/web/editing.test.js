import { expect, test } from 'vitest';
import { withCells, withoutRow } from '../../web/session/cell-edits';
import { cellText, columnsOf, rowsOf } from '../../web/session/cells';
import { withWindow } from '../../web/session/edits';
import { History } from '../../web/session/history';
import { pastedBlock } from '../../web/session/pasted';
import { grainOf, shifted } from '../../web/views/timeline/dragging';

const set = (instance, row, field, text) =>
  withCells(instance, { row, column: columnsOf(instance).indexOf(field) }, [[text]]);

test('a cell holds a number, a list for the machines, or text for the solver to judge', () => {
  const length = (text) => set({ jobs: [{ length: 1 }] }, 0, 'length', text).jobs[0].length;
  expect(['2.5', '2,5', '3; –; 4', 'PT2H', '', '9007199254740993', '1,000'].map(length)).toEqual([
    2.5,
    2.5,
    [3, null, 4],
    'PT2H',
    undefined,
    '9007199254740993',
    '1,000',
  ]);
});

test('alternatives have a row each, and share what the job holds', () => {
  const instance = {
    machines: ['North', 'South'],
    jobs: [
      { id: 'a', length: 2, windows: [{ deadline: 4, machine: 1 }, { deadline: 9 }] },
      {
        id: 'b',
        intervals: [
          [0, 2],
          [6, 8],
        ],
      },
    ],
  };
  const rows = rowsOf(instance);
  expect(rows.map((row) => cellText(instance, row, 'deadline'))).toEqual(['4', '9', '2', '8']);
  expect(cellText(instance, rows[0], 'machine')).toBe('South');
  expect(set(instance, 1, 'length', '3').jobs[0].length).toBe(3);
  expect(set(instance, 1, 'release', '5').jobs[0].windows[1]).toEqual({ release: 5, deadline: 9 });
  expect(set(instance, 3, 'release', '5').jobs[1].intervals).toEqual([
    [0, 2],
    [5, 8],
  ]);
  expect(withoutRow(instance, rows[2]).jobs[1].intervals).toEqual([[6, 8]]);
});

test('precedence follows a job that is renamed or removed', () => {
  const instance = {
    objective: 'completion',
    jobs: [{ length: 1 }, { length: 1 }, { length: 1, after: [1, 2] }],
  };
  const renamed = set(instance, 0, 'id', 'Fetch all');
  expect(renamed.jobs[2].after).toEqual(['Fetch all', 2]);
  expect(set(renamed, 1, 'after', 'Fetch all; 3').jobs[1].after).toEqual(['Fetch all', 3]);
  expect(withoutRow(instance, { item: 0 }).jobs).toEqual([
    { id: 2, length: 1 },
    { id: 3, length: 1, after: [2] },
  ]);
});

test('pasted text is cells, unless it has a header or is a file', () => {
  expect(pastedBlock('a\t1\r\n"b ""c"""\t2\r\n')).toEqual([
    ['a', '1'],
    ['b "c"', '2'],
  ]);
  expect(pastedBlock('1,5\n2,5')).toEqual([['1,5'], ['2,5']]);
  expect(pastedBlock('Smith, J\nJones, K')).toEqual([['Smith, J'], ['Jones, K']]);
  expect(pastedBlock('3; 4')).toEqual([['3; 4']]);
  expect(pastedBlock('job\tdue\na\t4')).toBeNull();
  expect(pastedBlock('job,due\na,4')).toBeNull();
  expect(pastedBlock('{"jobs": []}')).toBeNull();
});

test('a drag stops where the job would no longer fit, and an interval carries its length', () => {
  const window = { release: 2, deadline: 9, length: 3 };
  expect(shifted(window, 'release', 20, 1)).toEqual({ release: 6, deadline: 9, length: 3 });
  expect(shifted(window, 'length', -20, 1).length).toBe(1);
  expect(shifted({ ...window, length: 7 }, 'deadline', -2, 1)).toEqual({
    release: 2,
    deadline: 7,
    length: 5,
  });
  expect(shifted({ ...window, deadline: null }, 'window', -5, 1).release).toBe(0);
  const grain = (step, perPixel) => grainOf({ problem: { step }, clock: null }, perPixel);
  expect([grain(1, 0.001), grain(0.25, 0.001), grain(1, 30)]).toEqual([1, 0.01, 100]);
});

test('a dragged window is written in the form that the job has, with no binary error', () => {
  const before = { machine: 1, release: 0.1, deadline: 9, length: 4 };
  const playback = { problem: { jobs: [{ windows: [before] }] }, clock: null };
  const changed = { ...before, release: 0.1 + 0.2, length: 5 };
  const instance = { jobs: [{ release: 0.1, deadline: 9, length: [3, 4] }] };
  expect(withWindow(instance, playback, { job: 0, window: 0, changed }).jobs).toEqual([
    { release: 0.3, deadline: 9, length: [3, 5] },
  ]);
  const releaseOf = (release) =>
    withWindow(instance, playback, { job: 0, window: 0, changed: { ...before, release } }).jobs[0]
      .release;
  expect([1000.2 - 1000, 0.1 + 0.2 - 0.3, 1e10 + 0.1 + 0.2].map(releaseOf)).toEqual([
    0.2, 0, 10_000_000_000.3,
  ]);
});

test('the changes of one gesture undo together', () => {
  const [history, typing] = [new History(), {}];
  history.record('a');
  history.record('b', typing);
  history.record('b1', typing);
  expect([history.undo('b12'), history.undo('b'), history.undo('a'), history.redo('a')]).toEqual([
    'b',
    'a',
    undefined,
    'b',
  ]);
});
