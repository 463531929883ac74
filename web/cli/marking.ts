/** Marks the attempt that a link from Your turn carries. Nothing in the link is taken on trust. */
import { isDeepStrictEqual } from 'node:util';
import { attemptIn, guessesIn } from '../formats/attempt';
import type { LinkState } from '../formats/link';
import {
  check,
  describe,
  type Instance,
  SlotwiseError,
  solve,
  type Verdict,
} from '../library/index';
import { closeness, meets } from '../results/gap';
import { questionsOf, rightOf } from '../results/questions';
import { counted, minimises } from '../results/wording';
import { choicesOf } from './flags';

const SECONDS_FOR_OPTIMUM = 10;

export interface Marks extends Partial<Verdict> {
  /** From 0 to 1: the value against the best known. */
  score?: number;
  best?: number | null;
  /** `null` where `best` is not proven to be the optimum. */
  optimum?: number | null;
  prediction?: {
    algorithm: string;
    right: number;
    answered: number;
    questions: number;
    score: number;
  };
}

async function markSchedule(instance: Instance, link: LinkState): Promise<Marks> {
  const schedule = attemptIn(link.attempt);
  if (!schedule?.length) return {};
  const verdict = await check(instance, { schedule });
  const found = await solve(instance, { algorithm: 'exact', timeLimit: SECONDS_FOR_OPTIMUM });
  const least = minimises(instance.objective ?? 'throughput');
  const values = [found.value, verdict.value].flatMap((value) => value ?? []);
  const best = values.length ? (least ? Math.min : Math.max)(...values) : null;
  const score = verdict.value === null || best === null ? 0 : closeness(verdict.value, best, least);
  return { ...verdict, score, best, optimum: meets(best, found.bound) ? best : null };
}

async function markPrediction(instance: Instance, link: LinkState, set: LinkState): Promise<Marks> {
  const guesses = guessesIn(link.guesses);
  if (!guesses?.length) return {};
  const { algorithm, trace = [] } = await solve(instance, { ...choicesOf({}, set), trace: true });
  const questions = questionsOf(await describe(instance), trace);
  const right = rightOf(questions, guesses);
  const answered = Math.min(guesses.length, questions.length);
  const score = right / (questions.length || 1);
  return { prediction: { algorithm, right, answered, questions: questions.length, score } };
}

/** `set` is the exercise as it was set, whose algorithm and settings count for the predictions. */
export async function mark(instance: Instance, link: LinkState, set = link): Promise<Marks> {
  const marks = {
    ...(await markSchedule(instance, link)),
    ...(await markPrediction(instance, link, set)),
  };
  if (Object.keys(marks).length > 0) return marks;
  throw new SlotwiseError(
    'This link holds no attempt. In Your turn, place a job or answer a question, and copy the link under "Hand in".',
  );
}

/** Whether the link's instance is another problem than this one, whatever they are called. */
export async function differs(instance: Instance, link: LinkState): Promise<boolean> {
  const gist = async (each: Instance) => ({ ...(await describe(each)), name: '', warnings: [] });
  return !isDeepStrictEqual(await gist(instance), await gist(link.instance).catch(() => null));
}

export function marksText({ score, best, optimum, prediction }: Marks): string[] {
  const lines = [];
  if (score !== undefined) {
    const against =
      best === null ? '' : `The best ${optimum === null ? 'found' : 'possible'} is ${best}. `;
    lines.push(`${against}The score is ${score === 1 ? 1 : Math.floor(score * 1000) / 1000}.`);
  }
  if (prediction) {
    const { algorithm, right, answered, questions } = prediction;
    lines.push(
      `Predicting ${algorithm}: ${right} right of ${counted(questions, 'question')}, with ${answered} answered.`,
    );
  }
  return lines;
}
