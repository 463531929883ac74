/** Colours the jobs by one of their columns. */
import type { Instance } from '../../engine/types';
import { PALETTES } from '../../picture/palette';
import { type Dialect, EXTRA, PLANNED } from '../cells';
import { itemsIn } from '../edits';

export interface Colouring {
  field: string;
  /** The column's values in the order of their colours; none where there are more than colours. */
  legend: string[];
  hueOf(job: number): number;
  /** The job's value in the column or, where colour follows the job, in the owner's first. */
  detailOf(job: number): string;
}

const COLOURS = PALETTES.light.jobs.length;
const inOrder = new Intl.Collator('en', { numeric: true }).compare;

/** Unless one is chosen, by the first of the owner's columns that has a few values. */
export function colouringOf(instance: Instance, dialect: Dialect, chosen?: string): Colouring {
  const fields = dialect.columnsOf(instance).filter((field) => field !== PLANNED);
  const textOf = (item: number, field: string) =>
    dialect.shown(instance, { item, listed: 0 }, field);
  const valuesOf = (field: string) => itemsIn(instance).map((_, item) => textOf(item, field));
  const groups = (field: string) => {
    const { size } = new Set(valuesOf(field));
    return size > 1 && size <= COLOURS && size < itemsIn(instance).length;
  };
  const own = fields.filter((each) => each.startsWith(EXTRA) || each === 'kind');
  const field = fields.find((each) => each === chosen) ?? own.find(groups) ?? 'id';
  if (field === 'id') {
    const detailOf = (job: number) => (own[0] ? textOf(job, own[0]) : '');
    return { field, legend: [], hueOf: (job) => job, detailOf };
  }
  const values = valuesOf(field).map((text) => (field === 'required' && text ? 'must do' : text));
  const distinct = [...new Set(values)].filter(Boolean).sort(inOrder);
  const hues = new Map(distinct.map((value, hue) => [value, hue]));
  return {
    field,
    legend: distinct.length <= COLOURS ? distinct : [],
    hueOf: (job) => hues.get(values[job] ?? '') ?? -1,
    detailOf: (job) => values[job] ?? '',
  };
}
