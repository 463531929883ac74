/** The machines of a table: those its settings declare, its headers name and its cells name. */
import type { Instance } from '../../engine/instance';
import { machineName, readName } from '../names';
import type { ParseOptions } from '../reading';
import { listOf, quote } from '../words';
import { columnOf } from './columns';
import { Fault, isBlank } from './grid';
import type { Field } from './headers';
import type { KnownTable } from './values';

export interface Machines {
  /** What the instance's `machines` field becomes. */
  field: Instance['machines'];
  /** In the order of the instance's lists; empty where the table names none. */
  names: string[];
  /** For each row, the position of the machine it names. */
  ofRow: (number | undefined)[];
  /** For each row, the machine that it is pinned to. */
  pins: (string | number | undefined)[];
}

/** Far above the solver's own limit, which has the better message; this one only bounds the work. */
const MAX_NAMES = 100_000;

function namesIn(table: KnownTable, field: Field): (string | undefined)[] {
  const column = columnOf(table, field);
  return table.rows.map(({ cells }) =>
    !column || isBlank(cells[column.index]) ? undefined : readName(String(cells[column.index])),
  );
}

/** Machines that are only counted have no names, so "Machine 2" and "2" stand for the second. */
export function machineOf(name: string, machines: Instance['machines']): string | number {
  const number = Array.isArray(machines) ? undefined : /^(?:Machine )?([1-9]\d*)$/i.exec(name)?.[1];
  return number ? Number(number) - 1 : name;
}

/** `wanted` stands in place of the `stated` machines, unless it only counts their names. */
export function findMachines(
  table: KnownTable,
  stated: Instance['machines'],
  { machines: wanted, defaults }: ParseOptions,
): Machines {
  const declared = Array.isArray(stated) && stated.length === wanted ? stated : (wanted ?? stated);
  const machines = namedMachines(table, declared, declared === stated);
  machines.field ??= defaults?.machines;
  const pinned = namesIn(table, 'pin machine');
  // Where nothing else names the machines, the pins do.
  const names = [...new Set(pinned)].filter((name) => name !== undefined);
  const { field } = machines;
  if (!Array.isArray(field) && names.some((name) => machineOf(name, field) === name)) {
    const count = Math.min(MAX_NAMES, Math.max(names.length, field ?? 0));
    machines.field = Array.from({ length: count }, (_, i) => names[i] ?? machineName(i));
  }
  return {
    ...machines,
    pins: pinned.map((name) => (name === undefined ? name : machineOf(name, machines.field))),
  };
}

function namedMachines(
  table: KnownTable,
  declared: Instance['machines'],
  byLine: boolean,
): Omit<Machines, 'pins'> {
  const column = columnOf(table, 'machine');
  const inRows = namesIn(table, 'machine');
  const inHeaders = [...table.columns]
    .sort((a, b) => a.index - b.index)
    .map(({ machine }) => machine);
  const named = [...new Set([...inHeaders, ...inRows])].filter((name) => name !== undefined);
  if (named.length === 0) return { field: declared, names: [], ofRow: inRows.map(() => undefined) };

  let field: Instance['machines'] = named;
  let names = named;
  if (Array.isArray(declared)) {
    names = declared.map(String);
    field = declared;
  } else if (declared !== undefined) {
    if (!(Number.isInteger(declared) && declared >= named.length && declared <= MAX_NAMES))
      throw new Fault(
        !byLine
          ? `The table names the machines ${listOf(named.map(quote))}, which are not ${declared}. To let any job go on any machine, add --columns machine=none.`
          : `The line "# machines: ${declared}" does not agree with the table, which names ${listOf(named.map(quote))}. Mend the line, or remove it.`,
      );
    const numbered = new Set(Array.from({ length: declared }, (_, i) => machineName(i)));
    if (named.every((name) => numbered.has(name))) [field, names] = [declared, [...numbered]];
    else {
      names = [...new Set([...named, ...[...numbered].slice(named.length), ...numbered])].slice(
        0,
        declared,
      );
      field = names;
    }
  }
  const positions = new Map(names.map((name, i) => [name, i]));
  const stranger = named.find((name) => !positions.has(name));
  if (stranger !== undefined) {
    const row = inRows.indexOf(stranger);
    const where = row < 0 ? 'The header' : table.where(row, column);
    throw new Fault(
      `${where}: ${quote(stranger)} is not among the machines ${listOf(names.map(quote))}. Add it to the line "# machines:", or mend the name.`,
    );
  }
  return {
    field,
    names,
    ofRow: inRows.map((name) => (name === undefined ? undefined : positions.get(name))),
  };
}
