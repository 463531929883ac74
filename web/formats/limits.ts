/** What a file may hold. `docs/formats.md` lists these beside the solver's own limits. */

export const MEGABYTE = 2 ** 20;
export const MAX_FILE_BYTES = 64 * MEGABYTE;
/** The parts of a workbook that are read, together, once unpacked. */
export const MAX_UNPACKED_BYTES = 128 * MEGABYTE;
export const MAX_NESTING = 32;
export const MAX_VALUES = 8_000_000;
/** As in `src/model/limits.hpp`; known here too, so that the refusal comes before any copying. */
export const MAX_JOBS = 1_000_000;
export const MAX_ROWS = 1_000_000;
/** Room for each field on each machine. */
export const MAX_COLUMNS = 60_000;
export const MAX_CELLS = 12_000_000;

export const TOO_LARGE = `The file is larger than the limit of ${MAX_FILE_BYTES / MEGABYTE} MB. Split it, or remove what is not about the jobs.`;
export const TOO_MANY_JOBS =
  'The instance has more than the limit of 1,000,000 jobs or edges. Split it.';
