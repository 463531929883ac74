/** Everything that needs a parsing library. It loads on demand, and trades in plain data only. */
import type { Instance } from '../../engine/instance';
import type { ParseOptions, Reading, Table } from '../reading';
import { quote } from '../words';
import { positionOf, readChoices } from './choices';
import { type Column, findColumns, whereIs } from './columns';
import { readDelimited } from './delimited';
import { Fault, type Grid, isBlank, type Row } from './grid';
import { isQuantity } from './headers';
import { buildEdges, buildJobs } from './jobs';
import { findLayout } from './layout';
import { findMachines } from './machines';
import { jobRows } from './rows';
import { choice, instanceFields, statedObjective, takeSettings } from './settings';
import { type KnownTable, readValues } from './values';
import { readWorkbook } from './workbook';

export { explainJson } from './json-faults';

/** The solver calls an edge's ends "from" and "to". */
function labelsOf(columns: Column[]): Record<string, string> {
  const labels = Object.fromEntries(
    columns
      .filter(({ machine }) => machine === undefined)
      .map(({ field, label }) => [field, label]),
  );
  return {
    ...labels,
    ...(labels.release && { from: labels.release }),
    ...(labels.deadline && { to: labels.deadline }),
  };
}

function readGrid(grid: Grid, options: ParseOptions, warnings: string[]): Table {
  const { separator } = grid;
  const { settings, rows: lines } = takeSettings(grid, warnings);
  if (lines.length === 0)
    throw new Fault('The table is empty. It should have a header, and a row for each job.');
  const choices = readChoices(options.columns);
  const named = choices
    .filter((item) => positionOf(item) === undefined)
    .map(({ column }) => String(column));
  const layout = findLayout(lines, named);
  const columns = findColumns(layout, choices, warnings);
  const rows = jobRows(layout, columns, separator, warnings);
  if (rows.length === 0) warnings.push('The table has a header, but no rows under it.');
  for (const { field, index, label, machine } of rows.length > 0 ? columns : [])
    if (
      isQuantity(field) &&
      machine === undefined &&
      rows.every(({ cells }) => isBlank(cells[index]))
    )
      warnings.push(`The ${label} is empty, so every job has the default ${field}.`);
  const table: KnownTable = {
    rows,
    columns,
    where: (row, column) => whereIs(layout, rows[row] as Row, column),
  };

  const hasDeadline = columns.some(({ field }) => field === 'deadline');
  const objective =
    options.objective ?? statedObjective(settings) ?? (hasDeadline ? 'throughput' : 'completion');
  const habits = {
    separator,
    decimal: choice(settings, 'decimal', { point: '.', comma: ',', '.': '.', ',': ',' } as const),
    dateOrder:
      options.dateOrder ?? choice(settings, 'date-order', { dmy: 'dmy', mdy: 'mdy' } as const),
  };
  const { values, readNumber } = readValues(table, habits, objective !== 'matching', warnings);
  const instance: Instance = { objective, ...instanceFields(settings, readNumber) };
  const machines = findMachines(table, instance.machines);
  if (machines.field !== undefined) instance.machines = machines.field;
  const { items, groups } =
    objective === 'matching'
      ? buildEdges(table, values)
      : buildJobs(table, values, machines, objective);
  Object.assign(instance, { [objective === 'matching' ? 'edges' : 'jobs']: items });

  const numbers = groups.map((group) => group.map((row) => rows[row]?.number ?? 0));
  return {
    instance,
    warnings,
    origins: { line: layout.turned ? 'Column' : 'Row', numbers, fields: labelsOf(columns) },
  };
}

/** `content` is delimited text, or the bytes of a workbook. */
export function readTable(content: string | Uint8Array, options: ParseOptions): Reading {
  const warnings: string[] = [];
  try {
    if (options.dateOrder != null && !['dmy', 'mdy'].includes(options.dateOrder))
      throw new Fault(
        `The date order cannot be ${quote(options.dateOrder)}. Write "dmy" or "mdy".`,
      );
    const grid =
      typeof content === 'string'
        ? readDelimited(content)
        : readWorkbook(content, options.sheet ?? undefined, warnings);
    return readGrid(grid, options, warnings);
  } catch (error) {
    if (error instanceof Fault) return { fault: error.message, question: error.question };
    throw error;
  }
}
