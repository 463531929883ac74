/** What an exercise reports after each move or answer. */
import type { ScheduleEntry } from '../../engine/types';

interface Scored {
  /** From 0 to 1. */
  score: number;
  algorithm: string;
}

export interface ScheduleScore extends Scored {
  exercise: 'schedule';
  valid: boolean;
  value: number | null;
  algorithmValue: number | null;
  /** `null` until it is proven; the score is then against the best value known. */
  optimum: number | null;
  schedule: ScheduleEntry[];
}

export interface PredictionScore extends Scored {
  exercise: 'prediction';
  right: number;
  answered: number;
  questions: number;
}
