/** The library: the engine's functions, for instances that may have dates and durations too. */
import * as engine from '../engine/index';
import type {
  AlgorithmInfo,
  Explanation,
  Id,
  Instance,
  Problem,
  Result,
  Settings,
  SolveOptions,
  Verdict,
} from '../engine/types';
import type { Clock } from '../formats/clock';
import { MAX_JOBS, TOO_MANY_JOBS } from '../formats/limits';
import { withOrigin } from '../formats/origins';
import { inSeconds, resultInSeconds, resultOnClock } from '../formats/seconds';

export { breakIt, example, examples, SlotwiseError } from '../engine/index';
export type * from '../engine/types';
export {
  type Parsed,
  type ParseOptions,
  parse,
  type Question,
  QuestionError,
  type Understanding,
} from '../formats/parse';

async function overSeconds<T>(
  instance: Instance,
  call: (plain: Instance, clock: Clock | null) => Promise<T>,
): Promise<T> {
  const items = instance?.jobs ?? instance?.edges;
  if (Array.isArray(items) && items.length > MAX_JOBS)
    throw new engine.SlotwiseError(TOO_MANY_JOBS);
  try {
    const { plain, clock } = inSeconds(instance);
    return await call(plain, clock);
  } catch (error) {
    throw withOrigin(error, instance);
  }
}

function optionsInSeconds(options: SolveOptions, clock: Clock | null): SolveOptions {
  const watch = options?.onResult;
  const onResult = watch && ((result: Result) => watch(resultOnClock(result, clock)));
  return { ...options, from: options?.from && resultInSeconds(options.from, clock), onResult };
}

/** The schedule comes back in the instance's own terms; a trace counts seconds from `time.origin`. */
export function solve(instance: Instance, options: SolveOptions = {}): Promise<Result> {
  return overSeconds(instance, async (plain, clock) =>
    resultOnClock(await engine.solve(plain, optionsInSeconds(options, clock)), clock),
  );
}

/**
 * For a job that a valid result leaves out: the fewest jobs in its way, and the result of solving
 * from that one with the job required. The options are those of `solve`.
 */
export function explain(
  instance: Instance,
  result: NonNullable<SolveOptions['from']>,
  id: Id,
  options: SolveOptions = {},
): Promise<Explanation> {
  return overSeconds(instance, async (plain, clock) => {
    const earlier = resultInSeconds(result, clock);
    const found = await engine.explain(plain, earlier, id, optionsInSeconds(options, clock));
    return { ...found, forced: resultOnClock(found.forced, clock) };
  });
}

/** Every algorithm; with an instance, whether each applies to it and what it guarantees there. */
export function algorithms(instance?: Instance, settings: Settings = {}): Promise<AlgorithmInfo[]> {
  if (instance === undefined) return engine.algorithms(undefined, settings);
  return overSeconds(instance, (plain) => engine.algorithms(plain, settings));
}

/** Is this schedule valid, and what is it worth? A stated `value` must be the true one. */
export function check(instance: Instance, result: Partial<Result>): Promise<Verdict> {
  return overSeconds(instance, (plain, clock) =>
    engine.check(plain, resultInSeconds(result, clock)),
  );
}

/** Validates an instance, and gives it back as the solver understands it, with dates as seconds. */
export function describe(instance: Instance): Promise<Problem> {
  return overSeconds(instance, engine.describe);
}
