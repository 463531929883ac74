/** The way from a grid of cells to an instance, and to the account of how it was read. */

import type { Instance, Objective } from '../../engine/instance';
import { OBJECTIVE_NAMES } from '../objective-facts';
import type { ParseOptions, RowReading, Table, Understanding } from '../reading';
import { listOf, quote } from '../words';
import { isNone, positionOf, readChoices } from './choices';
import { type Column, columnOf, findRoles, keepUnread, type Roles, whereIs } from './columns';
import { completeWindows, suggestedObjective } from './defaults';
import { addDetails, addExtra, addOrder } from './details';
import { checkDoubts } from './doubts';
import { Doubt, Fault, type Grid, isBlank, type Row, textOf } from './grid';
import { isQuantity } from './headers';
import { buildEdges, buildJobs, readWindows } from './jobs';
import { findLayout, type Layout } from './layout';
import { findMachines } from './machines';
import { withOwnDays } from './meetings';
import { groupRows } from './repeats';
import { jobRows } from './rows';
import { addRules } from './rules';
import { type Habits, habitsOf, instanceFields, type Settings, takeSettings } from './settings';
import { asList } from './timetables';
import { ask, describeColumns, describeJobs, headersOf, previewOf } from './understanding';
import {
  dropRefused,
  runsAll,
  warnOfCancelled,
  warnOfGuesses,
  warnOfHeights,
  warnOfUnread,
} from './usage';
import { type KnownTable, readUsedValues } from './values';

/** The solver calls an edge's ends "from" and "to". */
function labelsOf(columns: Column[]): Record<string, string> {
  const plain = columns.filter(({ machine, field }) => machine === undefined && field !== 'extra');
  const labels = Object.fromEntries(
    plain.map(({ field, label }) => [field.replace(/ .*/, ''), label]),
  );
  return {
    ...labels,
    ...(labels.release && { from: labels.release }),
    ...(labels.deadline && { to: labels.deadline }),
  };
}

/** Settles the rows that are jobs, and gives every column left over to `extra`. */
function knownTable(
  layout: Layout,
  roles: Roles,
  objective: Objective,
  habits: Habits,
  warnings: string[],
): KnownTable {
  dropRefused(roles, objective, warnings);
  warnOfGuesses(roles, warnings);
  warnOfUnread(roles, objective, layout.turned ? 'row' : 'column', warnings);
  const rows = withOwnDays(
    jobRows(layout, roles.columns, habits, warnings),
    roles.columns,
    warnings,
  );
  if (rows.length === 0) warnings.push('The table has a header, but no rows under it.');
  for (const { field, index, label, machine } of rows.length > 0 ? roles.columns : [])
    if (
      isQuantity(field) &&
      machine === undefined &&
      rows.every(({ cells }) => isBlank(cells[index]))
    )
      warnings.push(`The ${label} is empty, so every job has the default ${field}.`);
  warnOfCancelled(roles, (index) => rows.map(({ cells }) => textOf(cells[index])), warnings);
  keepUnread(roles, layout, habits.start);
  return {
    rows,
    columns: roles.columns,
    where: (row, column) => whereIs(layout, rows[row] as Row, column),
  };
}

function warnOfRepeats(
  table: KnownTable,
  repeated: number[][],
  sample: string,
  line: string,
  warnings: string[],
): void {
  const numbers = (repeated[0] ?? []).map((row) => table.rows[row]?.number ?? 0);
  const others =
    repeated.length > 1
      ? `, and ${repeated.length - 1} more ${repeated.length > 2 ? 'names repeat' : 'name repeats'}`
      : '';
  warnings.push(
    `${line}s ${listOf(numbers, 5)} share the name ${quote(sample)}${others}. Such ${line.toLowerCase()}s were read as one job's alternatives, of which at most one runs. Say what they are with --rows alternatives, --rows separate or --rows steps.`,
  );
}

function readRoles(
  layout: Layout,
  roles: Roles,
  settings: Settings,
  habits: Habits,
  warnings: string[],
): Table {
  if (habits.start) roles.off.add('release');
  checkDoubts(roles, habits, layout.header.length > 0);
  const objective = habits.objective ?? suggestedObjective(roles.columns, habits.rows === 'steps');
  if (habits.rows === 'steps' && !runsAll(objective))
    throw new Fault(
      `Steps wait for each other, which the objective "${objective}" does not allow. Choose one of ${OBJECTIVE_NAMES.filter(runsAll).join(', ')}.`,
    );
  const table = knownTable(layout, roles, objective, habits, warnings);
  const { values, readNumber, dateOrder } = readUsedValues(table, habits, objective, warnings);
  const stated = instanceFields(settings, readNumber);
  const instance: Instance = { objective, ...stated };
  const capacity = habits.capacity ?? stated.capacity ?? habits.defaults?.capacity;
  if (capacity !== undefined) instance.capacity = capacity;
  if (habits.budget !== undefined) instance.budget = habits.budget;
  const machines = findMachines(table, stated.machines, objective === 'machines' ? {} : habits);
  if (machines.field !== undefined) instance.machines = machines.field;
  addRules(instance, settings, readNumber, dateOrder);

  const line = layout.turned ? 'Column' : 'Row';
  const headers = headersOf(layout, roles);
  const id = columnOf(table, 'id');
  const reading: RowReading =
    habits.rows ?? (id?.loose || layout.recurring ? 'separate' : 'alternatives');
  let groups = table.rows.map((_, row) => [row]);
  let repeats: Understanding['repeats'];
  let timing = '';
  if (objective === 'matching') instance.edges = buildEdges(table, values);
  else {
    const grouping = groupRows(table, reading);
    const { names, repeated } = grouping;
    const windows = readWindows(table, values, machines);
    timing = completeWindows(
      windows,
      table,
      { objective, literal: habits.literal, names },
      values,
      warnings,
    );
    const jobs = buildJobs(table, windows, grouping, machines, objective);
    addDetails(jobs, grouping, table, values, machines);
    addOrder(jobs, grouping, table, objective);
    addExtra(jobs, grouping, table, headers, habits.separator === null);
    instance.jobs = jobs;
    warnOfHeights(instance, table.columns, warnings);
    groups = grouping.groups.map(({ rows }) => rows);
    if (repeated[0]) {
      const settled = habits.rows !== undefined || habits.literal || reading === 'separate';
      repeats = { sample: String(names[repeated[0][0] ?? 0]), reading, settled };
      if (!settled) warnOfRepeats(table, repeated, repeats.sample, line, warnings);
      if (reading === 'alternatives') timing += `, ${repeated.length} with alternatives`;
    }
  }

  const keys = [...Object.keys(settings), ...(machines.names.length > 0 ? ['machines'] : [])];
  const understood: Understanding = {
    ...describeJobs(instance, table.columns, timing),
    columns: describeColumns(table.columns, headers),
    stated: [...new Set(keys)].filter((key): key is keyof Instance => key in instance),
    preview: previewOf(table.rows, [...headers.keys()]),
    ...(repeats && { repeats }),
  };
  const numbers = groups.map((group) => group.map((row) => table.rows[row]?.number ?? 0));
  return {
    instance,
    warnings,
    understood,
    origins: { line, numbers, fields: labelsOf(table.columns) },
  };
}

export function readGrid(grid: Grid, options: ParseOptions, warnings: string[]): Table {
  const { settings, rows: lines } = takeSettings(grid, warnings);
  if (lines.length === 0)
    throw new Fault('The table is empty. It should have a header, and a row for each job.');
  const choices = readChoices(options.columns);
  if (
    grid.labelled &&
    !choices.some(
      ({ meaning, column }) => meaning.field === 'id' || /^(1|event)$/i.test(`${column}`),
    )
  )
    choices.push(...readChoices('label=1'));
  const named = choices
    .filter((item) => positionOf(item) === undefined && !isNone(item))
    .map(({ column }) => String(column));
  const layout = asList(findLayout(lines, named), lines);
  const habits = habitsOf(settings, options, grid.separator, layout.header);
  let roles: Roles | undefined;
  try {
    roles = findRoles(layout, choices, habits.literal || habits.objective === 'matching');
    return readRoles(layout, roles, settings, habits, warnings);
  } catch (error) {
    throw error instanceof Doubt ? ask(error, layout, roles?.columns ?? []) : error;
  }
}
