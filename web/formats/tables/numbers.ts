/** Numbers as spreadsheets show them: either decimal mark, groups of thousands, currency signs. */
import type { Quantity } from '../../engine/instance';
import { quote } from '../words';
import { type Cell, Fault, textOf } from './grid';

export type Mark = '.' | ',';
export type NumberReader = (cell: Cell, where: () => string) => Quantity;

const PLAIN = /^-?\d{1,15}$/;
const SIMPLE = /^-?\d+[.,](\d\d?|\d{4,})$/;
const CURRENCY =
  /^(?:[A-Z]{0,2}\p{Sc}|EUR|USD|GBP|CHF|JPY|kr\.?) ?| ?(?:\p{Sc}|EUR|USD|GBP|CHF|JPY|kr\.?|zł|Kč)$/u;
const FORMS: Record<Mark, RegExp> = {
  '.': /^(\d*|[1-9]\d{0,2}(?:[, '’]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?(?:e([+-]?\d{1,4}))?$/i,
  ',': /^(\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,(\d+|-))?(?:e([+-]?\d{1,4}))?$/i,
};

/** The number in JSON's own notation, if the text is one with this decimal mark. */
function spell(text: string, mark: Mark): string | undefined {
  if (text.length > 400 || text.includes(':')) return undefined;
  if (SIMPLE.test(text)) return text.includes(mark) ? text.replace(',', '.') : undefined;
  const [, bracketed] = /^\((.+)\)$/.exec(text) ?? [];
  const [, outer = '', amount = '', percent] = /^([+-]?)(.*?)( ?%)?$/.exec(bracketed ?? text) ?? [];
  const [, inner = '', digits = ''] = /^(-?)(.*)$/.exec(amount.replace(CURRENCY, '')) ?? [];
  const [, whole, fraction = '', exponent = 0] = FORMS[mark].exec(digits) ?? [];
  const minuses = [bracketed !== undefined, outer === '-', inner === '-'].filter(Boolean).length;
  if (whole === undefined || !/\d/.test(whole + fraction) || minuses > 1) return undefined;
  const power = Number(exponent) - (percent ? 2 : 0);
  const decimals = /\d/.test(fraction) ? `.${fraction}` : '';
  return `${minuses ? '-' : ''}${whole.replace(/\D/g, '') || 0}${decimals}${power ? `e${power}` : ''}`;
}

/** Past what a double holds, the solver gets the text, and refuses it by name. */
function toQuantity(spelt: string): Quantity {
  return Number.isFinite(Number(spelt)) ? Number(spelt) || 0 : spelt;
}

/** What a cell is worth with a decimal point, and with a decimal comma; NaN where it is no number. */
export function possibleValues(cell: Cell | undefined): [number, number] {
  const text = textOf(cell);
  if (typeof cell === 'number' || PLAIN.test(text)) return [Number(text), Number(text)];
  return [Number(spell(text, '.')), Number(spell(text, ','))];
}

export const isNumber = (cell: Cell) => possibleValues(cell).some((value) => !Number.isNaN(value));

/** The mark that some of the cells prove, and none disproves. */
export function provenMark(cells: Cell[]): Mark | undefined {
  const proven = new Set<Mark>();
  for (const cell of cells) {
    if (typeof cell === 'number' || !/[.,]/.test(cell)) continue;
    const [point, comma] = possibleValues(cell).map(Number.isNaN);
    if (point !== comma) proven.add(point ? ',' : '.');
  }
  return proven.size === 1 ? [...proven][0] : undefined;
}

export interface NumberStyle {
  /** From a "# decimal:" line. */
  stated: Mark | undefined;
  /** From the table as a whole, worked out when first needed. */
  proven(): Mark | undefined;
  separator: string | null;
  warnings: string[];
}

const SETTLE = 'add the line "# decimal: point" or "# decimal: comma" above the header';

/** The likely mark of "1,200" or "1.200", where no other number proves it. */
function likelyMark(text: string, column: Cell[], separator: string | null): Mark | undefined {
  const sign: Mark = text.includes(',') ? ',' : '.';
  if (separator === ',') return '.';
  // Money has no three decimals, and nobody writes 1.200 for 1.2 beside a bare 850.
  const beside = () => column.some((cell) => /^\d+$/.test(textOf(cell)));
  if (CURRENCY.test(text) || (text.endsWith('0') && beside())) return sign === ',' ? '.' : ',';
  return (separator === ';') === (sign === ',') ? sign : undefined;
}

function hintFor(text: string): string {
  if (text.startsWith('='))
    return 'It is a formula without a result: open the file in a spreadsheet and save it again.';
  if (text.startsWith('#')) return "It is a spreadsheet's error: mend the cell there.";
  return 'Write a number, or leave the cell empty for the default.';
}

/** Reads the numbers of one column, whose other cells help to settle what "1,200" means. */
export function numberReader(readColumn: () => Cell[], style: NumberStyle): NumberReader {
  let settled: Mark | undefined = style.stated;
  const settle = (text: string, where: string): Mark => {
    const column = readColumn();
    const proven = provenMark(column) ?? style.proven();
    if (proven) return proven;
    const telling = column
      .map(textOf)
      .find((other) => /[.,]\d\d0$/.test(other) && other.includes(text.includes(',') ? ',' : '.'));
    const mark = likelyMark(
      CURRENCY.test(text) ? text : (telling ?? text),
      column,
      style.separator,
    );
    const [point, comma] = possibleValues(text);
    if (!mark)
      throw new Fault(
        `${where}: ${quote(text)} could be ${point} or ${comma}. To say which, ${SETTLE}.`,
      );
    if (style.separator !== ',' || text.includes(','))
      style.warnings.push(
        `${where}: read ${quote(text)} as ${mark === '.' ? point : comma}. If that is wrong, ${SETTLE}.`,
      );
    return mark;
  };
  return (cell, where) => {
    if (typeof cell === 'number') return cell;
    const text = textOf(cell);
    if (PLAIN.test(text)) return Number(text) || 0;
    const [point, comma] = [spell(text, '.'), spell(text, ',')];
    if (point && comma && point !== comma) {
      settled ??= settle(text, where());
      return toQuantity(settled === '.' ? point : comma);
    }
    const spelt = point ?? comma;
    if (spelt === undefined)
      throw new Fault(`${where()}: ${quote(text)} is not a number. ${hintFor(text)}`);
    return toQuantity(spelt);
  };
}
