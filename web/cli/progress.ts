/** While the solver runs: a line of progress on a terminal, and Ctrl-C as a request to stop. */
import type { Progress } from '../library/index';
import { gapPercent } from '../results/gap';
import { rough } from '../results/wording';
import { safe } from './terminal';

/** A run that ends sooner shows no progress. */
const REDRAW_MS = 200;

function figuresOf({ value, bound }: Partial<Progress>): string[] {
  const gap = value != null && bound != null && gapPercent(value, bound);
  return [
    value == null ? 'no schedule yet' : `value ${rough(value)}`,
    ...(bound == null ? [] : [`bound ${rough(bound)}`]),
    ...(gap ? [`gap ${gap}`] : []),
  ];
}

/** One line on standard error, written over in place; nothing where that is a file or a pipe. */
export class ProgressLine {
  private task = '';
  private began = 0;
  private latest: Partial<Progress> = {};
  private timer?: NodeJS.Timeout;
  private drawn = false;

  /** Starts the clock and the figures afresh. */
  begin(task: string): void {
    this.task = task;
    this.began = performance.now();
    this.latest = {};
    if (process.stderr.isTTY && process.env.TERM !== 'dumb')
      this.timer ??= setInterval(() => this.draw(), REDRAW_MS);
  }

  readonly note = (progress: Progress): void => {
    this.latest = progress;
  };

  clear(): void {
    clearInterval(this.timer);
    if (this.drawn) this.write('');
  }

  private draw(): void {
    const seconds = ((performance.now() - this.began) / 1000).toFixed(1);
    const parts = [`${seconds} s`, ...figuresOf(this.latest), this.task, '(Ctrl-C stops)'];
    // A line that wraps cannot be written over. The terminal needs room to echo "^C" too.
    const room = (process.stderr.columns || 80) - 3;
    while (parts.length > 1 && parts.join('  ').length > room) parts.pop();
    this.write(parts.join('  '));
    this.drawn = true;
  }

  private write(line: string): void {
    process.stderr.write(`\r${safe(line)}\x1b[K`);
  }
}

/** Until `release`, Ctrl-C aborts `signal` and does not end the process. */
export function catchInterrupt(): { signal: AbortSignal; release(): void } {
  const interrupt = new AbortController();
  const stop = () => interrupt.abort();
  process.on('SIGINT', stop);
  return {
    signal: interrupt.signal,
    release() {
      // `npx` passes on a Ctrl-C that the terminal has sent already, so a second must do no harm.
      if (!interrupt.signal.aborted) process.off('SIGINT', stop);
    },
  };
}
