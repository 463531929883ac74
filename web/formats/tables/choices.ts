/** The `columns` option: the reader's own word on which column is which. */
import { type ParseOptions, ROLES } from '../reading';
import { listOf, quote } from '../words';
import { Fault, isBlank, textOf } from './grid';
import { type Meaning, readHeader } from './headers';

export interface Choice {
  meaning: Meaning;
  column: string | number;
}

export const OFFERED = Object.keys(ROLES);

function meaningOf(role: string): Meaning {
  const word = role.trim().toLowerCase();
  if (word === 'extra' || word === 'range') return { field: word, loose: false, fixed: true };
  const meaning = readHeader(role);
  // A label is an id that merges no rows, as a loose name for it is.
  if (meaning) return { ...meaning, loose: word === 'label' };
  throw new Fault(
    `--columns: ${quote(role)} is not a field. The fields are ${listOf(OFFERED, 30)}.`,
  );
}

export function readChoices(option: ParseOptions['columns']): Choice[] {
  const pairs =
    typeof option === 'string'
      ? option
          .split(/,(?=[^,=]*=)/)
          .filter((pair) => pair.trim())
          .map((pair) => pair.split(/=(.*)/s))
      : Object.entries(option ?? {}).filter(([, column]) => column != null);
  return pairs.map(([field = '', column = '']) => {
    if (isBlank(column))
      throw new Fault(
        `--columns: ${quote(field)} names no column. Write FIELD=COLUMN, such as release=Arrival,length=3.`,
      );
    return { meaning: meaningOf(String(field)), column };
  });
}

export const isNone = ({ column }: Choice) => textOf(column).toLowerCase() === 'none';

/** The position from 1, where the column is given by one. */
export function positionOf({ column }: Choice): number | undefined {
  const digits = /^(?:Column )?(\d+)$/.exec(textOf(column))?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** The word by which `columns` would give a column this meaning. */
export function roleOf({ field, fixed, loose, machine }: Meaning): string {
  if (machine !== undefined) return `${field}:${JSON.stringify(machine)}`;
  if (field === 'id') return loose ? 'label' : 'id';
  if (fixed && field === 'release') return 'start';
  return fixed && field === 'deadline' ? 'end' : field;
}
