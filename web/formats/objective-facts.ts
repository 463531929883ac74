/** What the page and the command know of an objective. The facts are in `scripts/fields`. */
import type { Objective } from '../engine/objective';
import { OBJECTIVES } from './objectives';

export interface ObjectiveWords {
  /** A heading. */
  name: string;
  /** In the menu of goals. */
  goal: string;
  /** Ends the sentence that says what was understood of a table. */
  brief: string;
  /** Labels the value on the page. */
  quantity: string;
  /** Explains the value in the command's report. */
  meaning: string;
  /** Watch's sentence on a result. It may hold {placed}, {all} ("5 jobs") and {value}. */
  summary: string;
  /**
   * Plan's headline: by turns what is stressed and what is not. It may hold {all}, {some} ("3 of 5
   * jobs"), {value}, {done} (the last end), {late} (how many are), {delay} (their sum) and
   * {weighted} (the value in brackets, where it is not that sum).
   */
  headline: string[];
  /** Said of an optimal plan. */
  unbeaten: string;
}

export interface ObjectiveFacts extends ObjectiveWords {
  maximises: boolean;
  /** Every job runs, the value depends on when, and no deadline is binding. */
  valuesEnds: boolean;
  unit: 'machines' | 'weight' | 'time' | 'weighted_time';
  /** The fields that it passes over with a warning. */
  ignored: string[];
  /** The fields that ask for what it does anyway. */
  needless: string[];
  refused: string[];
}

export const OBJECTIVE_NAMES = Object.keys(OBJECTIVES) as Objective[];

/** Also for a name that has not been validated. */
export const valuesEnds = (objective: Objective) => OBJECTIVES[objective]?.valuesEnds === true;

/** Whether the objective neither ignores nor refuses the field. */
export function takesField(objective: Objective, field: string): boolean {
  const { ignored = [], refused = [] } = OBJECTIVES[objective] ?? {};
  return !ignored.includes(field) && !refused.includes(field);
}

/** One of an objective's sentences, with its blanks filled in. */
export const filledIn = (sentence: string, blanks: Record<string, string>) =>
  sentence.replace(/\{(\w+)\}/g, (blank, name) => blanks[name] ?? blank);
