import { listOf } from '../words';
import type { Column } from './columns';
import { ALL_DAY } from './spellings';
import { isEmpty } from './time-cells';

/** The texts of a column, which the steps below change in place. */
export interface Texts {
  column: Column;
  texts: string[];
}

export const every = (lists: Texts[], test: (text: string) => boolean) =>
  lists.every(({ texts }) =>
    texts.every((text) => isEmpty(text) || ALL_DAY.test(text) || test(text)),
  );
export const some = (lists: Texts[], test: (text: string) => boolean) =>
  lists.some(({ texts }) => texts.some(test));
export const labels = (lists: Texts[]) =>
  listOf([...new Set(lists.map(({ column }) => column.label))]);

export function rewrite(lists: Texts[], change: (text: string, row: number) => string): void {
  for (const list of lists)
    list.texts = list.texts.map((text, row) => (isEmpty(text) ? text : change(text, row)));
}
