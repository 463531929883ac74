/** Reads the element's attributes into parts of a state. */
import { SlotwiseError } from '../library/index';
import { EXERCISES, MODES, type State } from '../session/state';

type Attributes = Partial<Record<Exclude<keyof State, 'instance' | 'attempt'> | 'optimum', string>>;

function refuse(attribute: string, value: string, mend: string): never {
  throw new SlotwiseError(`The attribute ${attribute} is "${value}". ${mend}`);
}

export const oneOf = <T extends string>(attribute: string, value: string, known: readonly T[]) =>
  known.find((each) => each === value) ??
  refuse(attribute, value, `Use one of ${known.join(', ')}.`);

export function numberIn(attribute: string, value: string): number {
  return value.trim() && Number(value) >= 0
    ? Number(value)
    : refuse(attribute, value, 'Use a number, 0 or more.');
}

function paramsIn(value: string): State['params'] {
  const pairs = value
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((pair) => pair.split('='));
  if (pairs.some((pair) => pair.length !== 2))
    refuse('params', value, 'Write it as NAME=VALUE, with spaces between.');
  return Object.fromEntries(
    pairs.map(([name, given]) => [
      name,
      { true: true, false: false }[given ?? ''] ?? Number(given),
    ]),
  );
}

/** What is on show: these change without solving again. */
export function viewIn({ mode, step }: Attributes): Partial<State> {
  return {
    ...(mode && { mode: oneOf('mode', mode, MODES) }),
    ...(step != null && { step: Math.floor(numberIn('step', step)) }),
  };
}

export function choicesIn({
  algorithm,
  params,
  seed,
  epsilon,
  timeLimit,
  exercise,
  optimum,
}: Attributes): Partial<State> {
  if (optimum && optimum !== 'hidden' && optimum !== 'shown')
    refuse('optimum', optimum, 'Use hidden or shown.');
  return {
    ...(algorithm && { algorithm, params: {} }),
    ...(params && { params: paramsIn(params) }),
    ...(seed && { seed: numberIn('seed', seed) }),
    ...(epsilon && { epsilon: numberIn('epsilon', epsilon) }),
    ...(timeLimit && { timeLimit: numberIn('time-limit', timeLimit) }),
    ...(exercise && {
      exercise:
        EXERCISES.find((each) => each === exercise) ??
        refuse('exercise', exercise, `Use ${EXERCISES.join(' or ')}.`),
    }),
    ...(optimum && { hideOptimum: optimum === 'hidden' }),
  };
}
