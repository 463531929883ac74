import type { Place } from './types';

/**
 * `input`: the instance or an option is wrong. `refused`: the algorithm cannot take this instance.
 * `crash`: the solver itself failed or ran out of memory.
 */
export type ErrorKind = 'input' | 'refused' | 'crash';

export class SlotwiseError extends Error {
  override readonly name = 'SlotwiseError';

  constructor(
    message: string,
    readonly kind: ErrorKind = 'input',
    readonly place: Place = {},
  ) {
    super(message);
  }
}
