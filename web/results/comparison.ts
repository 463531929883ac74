/** Runs every algorithm that applies on one instance, one after another. */
import { type AlgorithmInfo, algorithms, type Result, solve } from '../library/index';
import type { State } from '../session/state';
import { messageOf } from './wording';

export interface Entry {
  algorithm: AlgorithmInfo;
  result?: Result;
  refusal?: string;
}

/** Long enough for a classroom instance, and short enough that one slow LP holds up nobody. */
export const COMPARISON_SECONDS = 5;

export class Comparison {
  entries: Entry[] = [];
  running: Entry | null = null;
  done = false;
  private readonly stopper = new AbortController();

  constructor(
    readonly state: State,
    private readonly changed: () => void,
  ) {
    void this.run();
  }

  stop(): void {
    this.stopper.abort();
  }

  private async run(): Promise<void> {
    const { instance, seed, epsilon } = this.state;
    const { signal } = this.stopper;
    // A fault in the instance is already on show beside its cell.
    const catalogue = await algorithms(instance, { epsilon }).catch(() => []);
    const rank = ({ id, objective }: AlgorithmInfo) => (id === 'auto' ? 0 : objective ? 1 : 2);
    const applying = catalogue.filter(({ applies }) => applies).sort((a, b) => rank(a) - rank(b));
    this.entries = applying.map((algorithm) => ({ algorithm }));
    for (const entry of this.entries) {
      if (signal.aborted) break;
      this.running = entry;
      this.changed();
      const algorithm = entry.algorithm.id;
      const timeLimit = algorithm === 'auto' ? undefined : COMPARISON_SECONDS;
      try {
        entry.result = await solve(instance, { algorithm, seed, epsilon, timeLimit, signal });
      } catch (error) {
        entry.refusal = messageOf(error);
      }
    }
    this.running = null;
    this.done = true;
    this.changed();
  }
}
