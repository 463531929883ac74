/** The questions of Predict: which job the algorithm places, each time that it places one. */
import type { Id, Problem, Step } from '../engine/types';
import { cached } from '../support/collections';
import { Playback } from './playback';
import { itemsOf } from './problem';
import { type Frame, jobsOf } from './replay';

export interface Question {
  /** How many steps are on show as it is asked, and with its answer. */
  asked: number;
  answered: number;
  answer: Id;
}

/** Whether a step just before the job is placed gives it away. */
function foretells(step: Step | undefined, job: number): boolean {
  if (step?.kind === 'remove') return true;
  if (step?.kind !== 'consider' && step?.kind !== 'drop') return false;
  const named = step.jobs?.length ? step.jobs : jobsOf(step);
  return named.length === 1 && named[0] === job;
}

export function questionsOf(problem: Problem, steps: Step[]): Question[] {
  return steps.flatMap((step, index) => {
    const [job, other] = step.kind === 'place' ? jobsOf(step) : [];
    if (job === undefined || other !== undefined) return [];
    let asked = index;
    while (foretells(steps[asked - 1], job)) asked--;
    return { asked, answered: index + 1, answer: itemsOf(problem)[job]?.id ?? '' };
  });
}

export const isRight = (question?: Question, guess?: Id) =>
  question !== undefined && guess !== undefined && String(question.answer) === String(guess);

export const rightOf = (questions: Question[], guesses: Id[]) =>
  questions.filter((question, at) => isRight(question, guesses[at])).length;

const unlit = cached((frame: Frame): Frame => ({ ...frame, step: null, rivals: [] }));

class Unlit extends Playback {
  override frameAt(position: number | null): Frame {
    return unlit(super.frameAt(position));
  }
}

/** The same playback, with no row lit and no candidate drawn. */
export const withoutHints = cached(
  ({ problem, clock, result }: Playback): Playback => new Unlit(problem, clock, result),
);
