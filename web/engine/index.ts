/** The solver's functions, over instances whose times are plain numbers. */
import { encode, encodeInstance, encodeText } from './encode';
import { ask } from './pool';
import { isShared, solveShared } from './shared-solve';
import type {
  AlgorithmInfo,
  BadCase,
  BreakOptions,
  ExampleInfo,
  Explanation,
  Id,
  Instance,
  Params,
  Problem,
  Result,
  Settings,
  SolveOptions,
  Verdict,
} from './types';

export { SlotwiseError } from './errors';
export type * from './types';

function noResult(algorithm: string): Result {
  return {
    version: 1,
    algorithm,
    status: 'unknown',
    stopped: true,
    value: null,
    bound: null,
    guarantee: null,
    schedule: [],
    unscheduled: [],
    reasons: {},
    warnings: [],
    seconds: 0,
  };
}

/** Without its reasons and its trace, which can be far longer. */
const scheduleOf = ({ schedule, chosen }: Partial<Result>) => ({ schedule, chosen });

export async function solve(instance: Instance, options: SolveOptions = {}): Promise<Result> {
  const { signal, onProgress, onResult, from: earlier, ...settings } = options;
  const from = earlier && scheduleOf(earlier);
  const began = performance.now();
  let best = noResult(settings.algorithm ?? 'auto');
  const watch = (result: Result) => {
    best = result;
    onProgress?.({ value: result.value, bound: result.bound, seconds: result.seconds });
    onResult?.(result);
  };
  // Results on the way cost time, so the solver sends them only to a caller who can use them.
  const watched = Boolean(signal ?? onProgress ?? onResult);
  try {
    const subject = encodeInstance(instance);
    const callerSeconds = (performance.now() - began) / 1000;
    const hooks = { signal, onInterim: watched ? watch : undefined };
    const given = { ...settings, from, callerSeconds };
    const result = await (isShared(settings)
      ? solveShared(subject, given, hooks)
      : ask<Result>({ command: 'solve', subject, detail: encode(given, 'options') }, hooks));
    if (result.value !== best.value || result.bound !== best.bound) watch(result);
    return result;
  } catch (error) {
    if (!signal?.aborted || error !== signal.reason) throw error;
    return { ...best, stopped: true, seconds: (performance.now() - began) / 1000 };
  }
}

/** Every algorithm; with an instance, whether each applies to it and what it guarantees there. */
export async function algorithms(
  instance?: Instance,
  { epsilon, params }: Settings = {},
): Promise<AlgorithmInfo[]> {
  const subject = instance === undefined ? [] : encodeInstance(instance);
  return ask({ command: 'algorithms', subject, detail: encode({ epsilon, params }, 'options') });
}

/** Is this schedule valid, and what is it worth? A stated `value` must be the true one. */
export async function check(instance: Instance, result: Partial<Result>): Promise<Verdict> {
  const subject = encodeInstance(instance);
  return ask({ command: 'check', subject, detail: encode(result, 'result') });
}

/** For a job that a valid result leaves out: what is in its way, and the plan that has it. */
export async function explain(
  instance: Instance,
  result: NonNullable<SolveOptions['from']>,
  id: Id,
  options: SolveOptions = {},
): Promise<Explanation> {
  const began = performance.now();
  const detail = encode({ schedule: result?.schedule, id }, 'result');
  const { job, blockers, reason } = await ask<Omit<Explanation, 'forced'> & { job: number }>({
    command: 'explain',
    subject: encodeInstance(instance),
    detail,
  });
  const jobs = instance.jobs?.map((each, at) => (at === job ? { ...each, required: true } : each));
  const spent = (options.spent ?? 0) + (performance.now() - began) / 1000;
  const forced = await solve({ ...instance, jobs }, { ...options, from: result, spent });
  return { blockers, reason, forced };
}

/** Validates an instance, and gives it back as the solver understands it. */
export async function describe(instance: Instance): Promise<Problem> {
  return ask({ command: 'describe', subject: encodeInstance(instance) });
}

/** The papers' families and the random generators. */
export async function examples(): Promise<ExampleInfo[]> {
  return ask({ command: 'examples', subject: [] });
}

export async function example(id: string, params: Params = {}): Promise<Instance> {
  return ask({
    command: 'example',
    subject: [encodeText(id)],
    detail: encode({ params }, 'options'),
  });
}

/** Searches small instances for a paper algorithm's worst; `null` if stopped before the first. */
export async function breakIt(
  algorithm: string,
  options: BreakOptions = {},
): Promise<BadCase | null> {
  const { signal, onProgress, timeLimit = 5, ...settings } = options;
  let last: BadCase | null = null;
  const onInterim = ({ worst }: { worst: BadCase | null }) => {
    last = worst;
    if (worst) onProgress?.(worst);
  };
  const detail = encode({ ...settings, algorithm, timeLimit }, 'options');
  try {
    return (await ask({ command: 'break', subject: [], detail }, { signal, onInterim })).worst;
  } catch (error) {
    if (!signal?.aborted || error !== signal.reason) throw error;
    return last;
  }
}
