/** Keeps a result with its proof, for the instance and the algorithm on show. */
import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { type ProofLine, type Result, solve, type Why } from '../../library/index';
import { Playback } from '../../results/playback';
import type { Outcome } from '../../session/solving';
import type { State } from '../../session/state';
import { messageOf } from '../../support/errors';

export interface Proved {
  result: Result;
  lines: ProofLine[];
  why: Why;
  playback: Playback;
}

export class Proving implements ReactiveController {
  /** The last one stays on show until the next is there. */
  proved: Proved | null = null;
  failure = '';
  busy = false;
  private asked: unknown[] = [];
  private stopper?: AbortController;

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  hostDisconnected(): void {
    this.stopper?.abort();
    this.asked = [];
  }

  async follow(state: State, { instance, playback }: Outcome): Promise<void> {
    const { algorithm, params, seed, epsilon, timeLimit } = state;
    const asked = [instance, algorithm, params, seed, epsilon, timeLimit];
    if (!playback || instance !== state.instance) return;
    if (asked.every((part, at) => part === this.asked[at])) return;
    this.asked = asked;
    this.stopper?.abort();
    this.stopper = new AbortController();
    const { signal } = this.stopper;
    const options = { algorithm, params, seed, epsilon, timeLimit: timeLimit ?? undefined };
    this.busy = true;
    const answer = await solve(instance, { ...options, proof: true, signal }).catch(messageOf);
    if (signal.aborted) return;
    this.busy = false;
    this.failure = typeof answer === 'string' ? answer : '';
    this.proved =
      typeof answer === 'string' || !answer.why
        ? null
        : {
            result: answer,
            lines: answer.proof ?? [],
            why: answer.why,
            playback: new Playback(playback.problem, playback.clock, answer),
          };
    this.host.requestUpdate();
  }
}
