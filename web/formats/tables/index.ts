/** Everything that needs a parsing library. It loads on demand, and trades in plain data only. */
import { type ParseOptions, type Reading, ROW_READINGS } from '../reading';
import { listOf, quote } from '../words';
import { isCalendar, readCalendar } from './calendar';
import { readDelimited } from './delimited';
import { Fault } from './grid';
import { readGrid } from './table';
import { readWorkbook } from './workbook';

export { writeCalendar } from './calendar-writer';
export { explainJson } from './json-faults';
export { readJsonWords } from './json-words';

/** `content` is delimited text, a calendar, or the bytes of a workbook. */
export function readTable(content: string | Uint8Array, options: ParseOptions): Reading {
  const warnings: string[] = [];
  try {
    if (options.dateOrder != null && !['dmy', 'mdy'].includes(options.dateOrder))
      throw new Fault(
        `The date order cannot be ${quote(options.dateOrder)}. Write "dmy" or "mdy".`,
      );
    if (options.rows != null && !ROW_READINGS.includes(options.rows))
      throw new Fault(
        `Rows cannot be ${quote(options.rows)}. They can be ${listOf(ROW_READINGS)}.`,
      );
    if (typeof content !== 'string')
      return readGrid(
        readWorkbook(content, options.sheet ?? undefined, warnings),
        options,
        warnings,
      );
    const grid = isCalendar(content) ? readCalendar(content, warnings) : readDelimited(content);
    return readGrid(grid, options, warnings);
  } catch (error) {
    if (error instanceof Fault) return { fault: error.message, question: error.question };
    throw error;
  }
}
