/** Finds out, one job at a time, what it would take to fit in those that a result leaves out. */
import {
  type Explanation,
  explain,
  type Id,
  type Instance,
  type Result,
} from '../../library/index';
import { messageOf } from '../../support/errors';

const SECONDS = 0.7;

export class Explaining {
  /** By id. Text says why there is no answer. */
  readonly answers = new Map<string, Explanation | string>();
  private waiting: Id[] = [];
  private running = false;
  private readonly stopper = new AbortController();

  constructor(
    private readonly instance: Instance,
    readonly result: Result,
    private readonly changed: () => void,
  ) {}

  /** These go before any that were asked for earlier. */
  ask(ids: Id[]): void {
    this.waiting = [...ids, ...this.waiting];
    if (!this.running) void this.run();
  }

  stop(): void {
    this.stopper.abort();
  }

  private async run(): Promise<void> {
    const { signal } = this.stopper;
    this.running = true;
    for (let id = this.waiting.shift(); id !== undefined; id = this.waiting.shift()) {
      if (this.answers.has(String(id))) continue;
      const result = { ...this.result, trace: undefined };
      const answer = await explain(this.instance, result, id, { timeLimit: SECONDS, signal }).catch(
        messageOf,
      );
      if (signal.aborted) return;
      this.answers.set(String(id), answer);
      this.changed();
    }
    this.running = false;
  }
}
