/** The `columns` option: the reader's own word on which column is which. */
import type { ParseOptions } from '../reading';
import { listOf, quote } from '../words';
import { Fault, isBlank, textOf } from './grid';
import { FIELDS, type Meaning, readHeader } from './headers';

export interface Choice {
  meaning: Meaning;
  column: string | number;
}

export const OFFERED = FIELDS.filter((field) => field !== 'date');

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
    const meaning = readHeader(String(field));
    if (!meaning)
      throw new Fault(
        `--columns: ${quote(field)} is not a field. The fields are ${listOf(OFFERED)}.`,
      );
    return { meaning: { ...meaning, loose: false }, column };
  });
}

/** The position from 1, where the column is given by one. */
export function positionOf({ column }: Choice): number | undefined {
  const digits = /^(?:Column )?(\d+)$/.exec(textOf(column))?.[1];
  return digits === undefined ? undefined : Number(digits);
}
