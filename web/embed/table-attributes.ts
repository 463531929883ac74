/** The element has no dialog, so its attributes answer a table's questions, as the command's flags do. */
import { ROW_READINGS } from '../formats/reading';
import type { Objective, ParseOptions } from '../library/index';
import { OBJECTIVES } from '../results/wording';
import { numberIn, oneOf } from './attributes';

export const TABLE_ATTRIBUTES = [
  'sheet',
  'columns',
  'rows',
  'dateOrder',
  'weights',
  'start',
  'objective',
  'machines',
  'capacity',
] as const;
type TableAttributes = Partial<Record<(typeof TABLE_ATTRIBUTES)[number], string>>;

export function readingIn(given: TableAttributes): ParseOptions {
  const { sheet, columns, rows, dateOrder, weights, start, objective, machines, capacity } = given;
  const objectives = Object.keys(OBJECTIVES) as Objective[];
  return {
    ...(sheet && { sheet }),
    ...(columns && { columns }),
    ...(rows && { rows: oneOf('rows', rows, ROW_READINGS) }),
    ...(dateOrder && { dateOrder: oneOf('date-order', dateOrder, ['dmy', 'mdy'] as const) }),
    ...(weights && { weights }),
    ...(start && { start }),
    ...(objective && { objective: oneOf('objective', objective, objectives) }),
    ...(machines && { machines: numberIn('machines', machines) }),
    ...(capacity && { capacity: numberIn('capacity', capacity) }),
  };
}

const FLAG = '--(sheet|columns|rows|date-order|weights|start|objective|machines|capacity)\\b';
const WORDS = ['dmy', 'mdy', 'NAME', ...ROW_READINGS, ...Object.keys(OBJECTIVES)].join('|');
const VALUE = `"([^"]*)"|(\\w+=[\\w=,]*\\w|(?:${WORDS})\\b)`;

/** A reader's message with `date-order="dmy"` for `--date-order dmy`. */
export const withAttributes = (message: string) =>
  message.replace(
    new RegExp(`(?:\\ba )?${FLAG}(?: (?:${VALUE}))?`, 'g'),
    (_, name, quoted, bare) =>
      (quoted ?? bare) ? `${name}="${quoted ?? bare}"` : `the attribute ${name}`,
  );
