export const clamp = (value: number, least: number, most: number) =>
  Math.max(least, Math.min(most, value));

/**
 * Without the trace of binary error that sums of decimals leave. The solver counts 6 decimal places,
 * and a double holds 15 digits.
 */
export const tidy = (value: number) =>
  Number.isInteger(value) ? value : Number(Number(value.toFixed(6)).toPrecision(15));
