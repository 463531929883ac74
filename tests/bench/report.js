/** Prints Markdown tables, a row at a time. */

export function table(...headings) {
  const row = (...cells) => console.log(`| ${cells.map((cell) => cell ?? '–').join(' | ')} |`);
  console.log();
  row(...headings);
  row(...headings.map((_, i) => (i === 0 ? '---' : '--:')));
  return row;
}

export const percent = (share) => (share === null ? null : `${(100 * share).toFixed(2)}%`);

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export const minimises = ({ objective = 'throughput' }) =>
  !['throughput', 'coverage', 'matching'].includes(objective);

export function gapOf({ value, bound }) {
  if (value === null || bound === null) return null;
  return value === bound ? 0 : Math.abs(value - bound) / value;
}

/** A gap in the number of machines is a count. */
export const gapText = (instance, result) =>
  instance.objective === 'machines' ? result.value - result.bound : percent(gapOf(result));
