/** The shape of the job table for an instance: its rows, and its columns with their widths. */

import type { Instance } from '../../engine/types';
import { takesAlternatives } from '../../session/cell-edits';
import { type Dialect, EXTRA, NAMES, PLAIN, PLANNED, type Row, rowsOf } from '../../session/cells';
import { cached } from '../../support/collections';
import { measure } from '../timeline/canvas';

export interface Column {
  field: string;
  title: string;
  about: string;
  /** What an empty cell stands for. */
  empty: string;
  /** Holds names, not numbers. */
  words: boolean;
}

export interface Sheet {
  rows: Row[];
  columns: Column[];
  /** The columns as CSS grid tracks, and the least width in pixels that they need. */
  template: string;
  least: number;
  indent: number;
  /** Whether each row has a button for that. */
  addsAlternatives: boolean;
}

const ABOUT: Record<string, [about: string, empty?: string]> = {
  id: ['Its name'],
  release: ['The earliest time at which it may start', '0'],
  deadline: ['The time by which it must end'],
  length: ['How long it runs. For a length on each machine, write 3; 5; –'],
  weight: ['What it is worth', '1'],
  cost: ['What it takes from the budget', '1'],
  height: ["How much of a machine's capacity it takes", '1'],
  machine: ['The machine that this alternative needs', 'any'],
  after: ['The jobs that must end before it starts'],
  kind: ['What its changeovers go by'],
  required: ['Whether it must be in the plan'],
  'pin machine': ['The machine that it must run on'],
  'pin start': ['The time at which it must start'],
  [PLANNED]: ['Where and when it runs'],
  from: ['One end of the edge'],
  to: ['Its other end'],
};

const SAMPLED_ROWS = 60;
const MOST_LETTERS = 36;
const WORDS = [...NAMES, 'after', 'required', PLANNED];
const NARROWEST_PLANNED = 200;
const BUTTON = 24;
const CELL_PADDING = 13;
const SWATCH = 17;
/**
 * The plain table has a narrow panel, and the owner's a wide one. In pixels: the most that a name
 * takes, how far words stand off from a number before them, and how much of its padding a header may use.
 */
const NARROW = { widest: 96, indent: 0, tight: 8, alternatives: false };
const WIDE = { widest: 250, indent: 10, tight: 0, alternatives: true };

/** `planned` is the width that the text of that column needs, where the dialect has it. */
export function sheetIn(instance: Instance, dialect: Dialect, planned = 0): Sheet {
  const rows = rowsOf(instance);
  const sample = [...rows.slice(0, SAMPLED_ROWS), ...rows.slice(-1)];
  const { widest, indent, tight, alternatives } = dialect === PLAIN ? NARROW : WIDE;
  let afterNumber = false;
  const columns = dialect.columnsOf(instance).map((field) => {
    const [about = '', empty = ''] = ABOUT[field] ?? [];
    const title = dialect.titleOf(instance, field);
    const texts = sample.map((row) => dialect.shown(instance, row, field).slice(0, MOST_LETTERS));
    const dated = texts.some((text) => /^\p{L}{3} \d/u.test(text));
    const words = dated || field.startsWith(EXTRA) || WORDS.includes(field);
    const widthOf = (text: string) =>
      field === 'required' ? 0 : Math.min(measure(text, 14), words ? widest : Infinity);
    const text = field === PLANNED ? planned : Math.max(0, ...texts.map(widthOf));
    const heading = Math.min(measure(title, 12.5, true), widest) - tight;
    const margins = CELL_PADDING + (words && afterNumber ? indent : 0);
    afterNumber = !words;
    const width = Math.ceil(Math.max(heading, text + (field === 'id' ? SWATCH : 0)) + margins);
    const least = field === PLANNED ? Math.min(width, NARROWEST_PLANNED) : width;
    return { field, title, about, empty: dated ? '' : empty, words, width, least };
  });
  const addsAlternatives = alternatives && takesAlternatives(instance);
  const buttons = BUTTON * (addsAlternatives ? 2 : 1);
  return {
    rows,
    columns,
    indent,
    addsAlternatives,
    template: `${columns.map(({ least, width }) => `minmax(${least}px, ${width}fr)`).join(' ')} ${buttons}px`,
    least: columns.reduce((sum, { least }) => sum + least, buttons),
  };
}

export const sheetOf = cached((instance: Instance) => sheetIn(instance, PLAIN));
