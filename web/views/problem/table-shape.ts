/** The shape of the job table for an instance: its rows, and its columns with their widths. */

import type { Instance } from '../../engine/types';
import { estimateWidth } from '../../picture/text-width';
import { cellText, columnsOf, type Row, rowsOf } from '../../session/cells';
import { listName } from '../../session/edits';
import { cached } from '../../support/collections';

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
  from: ['One end of the edge'],
  to: ['Its other end'],
};

const SAMPLED_ROWS = 60;
const MOST_LETTERS = 25;
const WIDEST_NAME = 99;
const REMOVE_BUTTON = 24;

export const sheetOf = cached((instance: Instance): Sheet => {
  const rows = rowsOf(instance);
  const columns = columnsOf(instance).map((field): Column => {
    const [about = '', empty = ''] = ABOUT[field] ?? [];
    const noun = listName(instance) === 'edges' ? 'Edge' : 'Job';
    const title = field === 'id' ? noun : field.replace(/./, (letter) => letter.toUpperCase());
    return {
      field,
      title,
      about,
      empty,
      words: ['id', 'machine', 'after', 'from', 'to'].includes(field),
    };
  });
  const sample = [...rows.slice(0, SAMPLED_ROWS), ...rows.slice(-1)];
  const widths = columns.map(({ field, title, words }) => {
    const texts = sample.map((row) => cellText(instance, row, field).slice(0, MOST_LETTERS));
    const widthOf = (text: string) =>
      words ? Math.min(estimateWidth(text, 15), WIDEST_NAME) : text.length * 7.9;
    const text = Math.max(0, ...texts.map(widthOf)) + (field === 'id' ? 34 : 14);
    return Math.round(Math.max(title.length * 6.6 + 12, text));
  });
  return {
    rows,
    columns,
    template: `${widths.map((width) => `minmax(${width}px, ${width}fr)`).join(' ')} ${REMOVE_BUTTON}px`,
    least: widths.reduce((sum, width) => sum + width, REMOVE_BUTTON),
  };
});
