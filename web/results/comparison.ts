/** Runs every algorithm that applies on one instance, one after another. */
import {
  type AlgorithmInfo,
  algorithms,
  type Instance,
  type Result,
  type SolveOptions,
  solve,
} from '../library/index';

export interface Entry {
  algorithm: AlgorithmInfo;
  result?: Result;
  /** Why the algorithm gave no result. */
  error?: unknown;
}

/** Long enough for a classroom instance, and short enough that one slow LP holds up nobody. */
export const COMPARISON_SECONDS = 5;

/** `auto`, then the papers' algorithms, then `exact`. */
const rank = ({ id, objective }: AlgorithmInfo) => (id === 'auto' ? 0 : objective ? 1 : 2);

export class Comparison {
  entries: Entry[] = [];
  running: Entry | null = null;
  done = false;

  constructor(readonly instance: Instance) {}

  /** Calls `changed` as each algorithm starts, and at the end. Rejects for a fault in the instance. */
  async run(
    options: Pick<SolveOptions, 'seed' | 'epsilon' | 'timeLimit' | 'signal' | 'onProgress'>,
    changed: () => void,
  ): Promise<void> {
    try {
      const catalogue = await algorithms(this.instance, { epsilon: options.epsilon });
      const applying = catalogue.filter(({ applies }) => applies).sort((a, b) => rank(a) - rank(b));
      this.entries = applying.map((algorithm) => ({ algorithm }));
      for (const entry of this.entries) {
        if (options.signal?.aborted) break;
        this.running = entry;
        changed();
        const algorithm = entry.algorithm.id;
        const timeLimit =
          options.timeLimit ?? (algorithm === 'auto' ? undefined : COMPARISON_SECONDS);
        try {
          entry.result = await solve(this.instance, { ...options, algorithm, timeLimit });
        } catch (error) {
          entry.error = error;
        }
      }
    } finally {
      this.running = null;
      this.done = true;
      changed();
    }
  }
}
