/** Reads the result that a command takes beside its instance. */
import { type Result, SlotwiseError } from '../library/index';
import { readResult } from './input';

/** The solver has the messages for a file that holds no schedule. */
export async function readEarlier(resultFile: string, instanceFile: string): Promise<Result> {
  if (resultFile === '-' && instanceFile === '-')
    throw new SlotwiseError('Only one of the two files can be standard input.');
  return ((await readResult(resultFile)) || {}) as Result;
}
