/** What `solve`, `link`, `algorithms` and `check` do. Each gives the exit status. */
import { type LinkState, makeLink, SAFE_LINK_LENGTH } from '../formats/link';
import {
  algorithms,
  check,
  type Params,
  type Progress,
  SlotwiseError,
  solve,
} from '../library/index';
import { type InputFlags, readInstance, readResult } from './input';
import { reportApplicable, reportCatalogue, reportResult, reportVerdict } from './report';
import { print, printJson, tell } from './terminal';

export interface Flags extends InputFlags {
  algorithm?: string;
  timeLimit?: number;
  seed?: number;
  epsilon?: number;
  param?: Params;
  trace?: boolean;
  json?: boolean;
}

const PROGRESS_EVERY_MS = 2000;

function warn(warnings: string[]): void {
  for (const warning of warnings) tell(`warning: ${warning}`);
}

/** A quick run prints no progress, and a long one a line now and then. */
function progressPrinter(): { note(progress: Progress): void; end(): void } {
  let unseen: Progress | undefined;
  const timer = setInterval(() => {
    if (!unseen) return;
    tell(
      `${unseen.seconds.toFixed(1)} s: value ${unseen.value ?? 'none'}, bound ${unseen.bound ?? 'none'}`,
    );
    unseen = undefined;
  }, PROGRESS_EVERY_MS);
  return {
    note(progress) {
      unseen = progress;
    },
    end: () => clearInterval(timer),
  };
}

/** A flag overrides a link; another algorithm takes neither its parameters nor its time limit. */
function choicesOf({ algorithm, timeLimit, seed, epsilon, param }: Flags, link?: LinkState) {
  const own = algorithm === undefined || algorithm === link?.algorithm ? link : undefined;
  return {
    algorithm: algorithm ?? link?.algorithm,
    params: param ?? own?.params,
    seed: seed ?? link?.seed,
    epsilon: epsilon ?? link?.epsilon,
    timeLimit: timeLimit ?? own?.timeLimit ?? undefined,
  };
}

export async function runLink(file: string, flags: Flags & { base: string }): Promise<number> {
  const { instance, warnings, link } = await readInstance(file, flags);
  const choices = choicesOf(flags, link);
  // The briefest of runs finds whatever would keep the link from working.
  const trial = await solve(instance, { ...choices, timeLimit: 0.001 });
  const made = makeLink({ ...link, ...choices, instance }, flags.base);
  warn([...warnings, ...trial.warnings]);
  if (made.length > SAFE_LINK_LENGTH)
    warn([
      `The link has ${made.length} characters, and mail and chat programs may cut it near ${SAFE_LINK_LENGTH}. The file is safer to send.`,
    ]);
  print([made]);
  return 0;
}

export async function runSolve(file: string, flags: Flags): Promise<number> {
  const { instance, warnings, link } = await readInstance(file, flags);
  const interrupt = new AbortController();
  const stop = () => interrupt.abort();
  const progress = progressPrinter();
  // `npx` passes on a Ctrl-C that the terminal has sent already, so a second one must do no harm.
  process.on('SIGINT', stop);
  const result = await solve(instance, {
    ...choicesOf(flags, link),
    trace: flags.trace,
    signal: interrupt.signal,
    onProgress: progress.note,
  }).finally(progress.end);
  if (!interrupt.signal.aborted) process.off('SIGINT', stop);

  result.warnings = [...warnings, ...result.warnings];
  warn(result.warnings);
  if (flags.json) printJson(result);
  else print(reportResult(result, instance));
  return result.status === 'optimal' || result.status === 'feasible' ? 0 : 1;
}

export async function runAlgorithms(file: string | undefined, flags: Flags): Promise<number> {
  const { instance, warnings = [] } = file === undefined ? {} : await readInstance(file, flags);
  const list = await algorithms(instance, { epsilon: flags.epsilon, params: flags.param });
  warn(warnings);
  if (flags.json) printJson(list);
  else print(instance ? reportApplicable(list, instance) : reportCatalogue(list));
  return 0;
}

export async function runCheck(file: string, resultFile: string, flags: Flags): Promise<number> {
  if (file === '-' && resultFile === '-')
    throw new SlotwiseError('Only one of the two files can be standard input.');
  const { instance, warnings } = await readInstance(file, flags);
  const verdict = await check(instance, await readResult(resultFile));
  warn(warnings);
  if (flags.json) printJson(verdict);
  else print(reportVerdict(verdict));
  return verdict.valid ? 0 : 1;
}
