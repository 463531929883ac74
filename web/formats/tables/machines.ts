/** The machines of a table: those its settings declare, its headers name and its cells name. */
import type { Instance } from '../../engine/instance';
import { machineName, readName } from '../names';
import { listOf, quote } from '../words';
import { Fault, isBlank } from './grid';
import type { KnownTable } from './values';

export interface Machines {
  /** What the instance's `machines` field becomes. */
  field: Instance['machines'];
  /** In the order of the instance's lists; empty where the table names none. */
  names: string[];
  /** For each row, the position of the machine it names. */
  ofRow: (number | undefined)[];
}

/** Far above the solver's own limit, which has the better message; this one only bounds the work. */
const MAX_NAMES = 100_000;

export function findMachines(table: KnownTable, declared: Instance['machines']): Machines {
  const column = table.columns.find(({ field }) => field === 'machine');
  const inRows = table.rows.map(({ cells }) =>
    !column || isBlank(cells[column.index]) ? undefined : readName(String(cells[column.index])),
  );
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
        `The line "# machines: ${declared}" does not agree with the table, which names ${listOf(named.map(quote))}. Mend the line, or remove it.`,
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
