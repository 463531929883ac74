/** What a table means by the columns and cells that it leaves out. */
import type { Id, JobWindow, Objective } from '../../engine/instance';
import { listOf, quote } from '../words';
import { type Column, columnOf } from './columns';
import { endOf } from './fixed-events';
import { Fault } from './grid';
import type { Field } from './headers';
import { runsAll } from './usage';
import type { KnownTable, Values } from './values';

const has = (columns: Column[], field: Field) =>
  columns.some(
    (column) =>
      column.field === field &&
      (column.profile.kind !== 'empty' || column.profile.cells.length === 0),
  );

/** The objective of a table that states none. `steps` is whether its rows are steps in turn. */
export function suggestedObjective(columns: Column[], steps: boolean): Objective {
  const ordered = steps || has(columns, 'after') || has(columns, 'before');
  const [release, deadline] = [columnOf({ columns }, 'release'), columnOf({ columns }, 'deadline')];
  if (!has(columns, 'deadline'))
    return release?.fixed && has(columns, 'release') && columnOf({ columns }, 'length') && !ordered
      ? 'throughput'
      : 'completion';
  // Fixed times have the order in them already.
  if (!ordered || (release?.fixed && deadline?.fixed && !steps)) return 'throughput';
  throw new Fault(
    `The table has both deadlines and jobs that wait for others. --objective tardiness keeps both, and lets a job be late; --objective makespan keeps the order alone${steps ? '' : ', and --objective throughput the deadlines alone'}. Say which.`,
    {
      kind: 'objective',
      objectives: steps ? ['tardiness', 'makespan'] : ['tardiness', 'makespan', 'throughput'],
    },
  );
}

/** Completes each row's window, and says in words how the jobs lie in time. */
export function completeWindows(
  windows: JobWindow[],
  { columns }: KnownTable,
  { objective, literal, names }: { objective: Objective; literal: boolean; names: Id[] },
  values: Values,
  warnings: string[],
): string {
  const [release, deadline, length] = (['release', 'deadline', 'length'] as const).map((field) =>
    has(columns, field),
  );
  const own = columnOf({ columns }, 'length');
  if (!deadline && release && own && !runsAll(objective) && !literal) {
    for (const window of windows) {
      const end = endOf(window.release, window.length);
      if (end !== undefined) window.deadline = end;
    }
    if (!columnOf({ columns }, 'release')?.fixed)
      warnings.push('The table has no deadlines, so each job runs just from its release.');
    return 'at fixed times';
  }
  if (!deadline) return release ? 'with earliest starts' : 'with lengths';
  const numeric = windows.every((window) => typeof window.deadline !== 'string');
  if (!release && !length && numeric && !literal) {
    for (const window of windows) window.length = 1;
    if (windows.length > 0)
      warnings.push(
        'The table has deadlines but no starts and no lengths, so every job has the length 1. --columns length=COLUMN names a column of lengths.',
      );
    return 'of length 1 with deadlines';
  }
  if (!length) return 'at fixed times';
  const empty = windows.flatMap((window, row) =>
    own &&
    window.length === undefined &&
    window.deadline !== undefined &&
    values.get(own)?.[row] === undefined
      ? [quote(names[row])]
      : [],
  );
  if (empty.length > 0 && !literal)
    warnings.push(
      `The ${own?.label} is empty for ${listOf(empty)}, so ${empty.length > 1 ? 'each takes' : 'that job takes'} all the time from its release to its deadline.`,
    );
  const fixed = windows.every(
    (window) =>
      window.length === undefined || endOf(window.release, window.length) === window.deadline,
  );
  return fixed ? 'at fixed times' : release ? 'within time windows' : 'with deadlines';
}
