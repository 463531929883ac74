import { Command } from 'commander';
import { clockOf } from '../../formats/clock';
import { describe, SlotwiseError } from '../../library/index';
import { COMPARISON_SECONDS, Comparison } from '../../results/comparison';
import {
  type Cells,
  type ComparisonTable,
  HEADINGS,
  type Row,
  tableOf,
} from '../../results/comparison-table';
import {
  addInputFlags,
  choicesOf,
  EPSILON_FLAG,
  FILE,
  type Flags,
  helpExamples,
  JSON_FLAG,
  number,
  SEED_FLAG,
} from '../flags';
import { readInstance } from '../input';
import { catchInterrupt, ProgressLine } from '../progress';
import { print, printJson, sections, table, warn } from '../terminal';

const BAR_WIDTH = 20;

function drawBar({ share, mark }: Cells['bar']): string {
  // Rounded down, so that only a value which meets the bound fills the bar.
  const bar = [...'█'.repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '·')];
  if (mark) bar[Math.floor(mark * BAR_WIDTH)] = '|';
  return bar.join('');
}

/** A guarantee that is a whole sentence goes on in its column, on lines of its own. */
function linesOf(row: Row, narrow: boolean): string[][] {
  if ('note' in row) return [[row.algorithm.id, row.note]];
  const { value, bar, ratio, guarantee, time } = row.cells;
  const figures = narrow ? [value, ratio] : [value, drawBar(bar), ratio];
  const [first = '', ...rest] =
    guarantee.match(narrow ? /\S.{0,17}(?= |$)|\S+/g : /\S.{0,33}(?= |$)|\S+/g) ?? [];
  return [
    [row.algorithm.id, ...figures, first, time],
    ...rest.map((more) => ['', ...figures.map(() => ''), more, '']),
  ];
}

/** On a terminal that is too narrow for the bars, the figures stand alone. */
function fitted(rows: Row[]): string[] {
  const wide = table([Object.values(HEADINGS), ...rows.flatMap((row) => linesOf(row, false))]);
  const room = process.stdout.columns || Infinity;
  if (wide.every((line) => line.length <= room)) return wide;
  const headings = [HEADINGS.algorithm, HEADINGS.value, 'Ratio', 'Guarantee', HEADINGS.time];
  return table([headings, ...rows.flatMap((row) => linesOf(row, true))]);
}

function report({ rows, limit, finished }: ComparisonTable, seconds: number): string[] {
  return sections(fitted(rows), [
    limit ? `${limit.words} ${limit.figure}.` : 'No bound is proven.',
    `${finished} of ${rows.length} algorithms have run, for at most ${seconds} s each.`,
  ]);
}

function jsonOf(row: Row) {
  const { algorithm, result, error, ratio } = row;
  const refused = error instanceof SlotwiseError && error.kind !== 'crash';
  return {
    algorithm: algorithm.id,
    title: algorithm.title,
    status: result?.status ?? (refused ? 'refused' : error ? 'failed' : 'not-run'),
    stopped: result?.stopped ?? false,
    value: result?.value ?? null,
    bound: result?.bound ?? null,
    ratio,
    guarantee: result?.guarantee ?? null,
    seconds: result?.seconds ?? null,
    reason: 'note' in row ? row.note : null,
  };
}

async function run(file: string, flags: Flags): Promise<void> {
  const { instance, warnings, link } = await readInstance(file, flags);
  const problem = await describe(instance);
  const { seed, epsilon } = choicesOf(flags, link);
  const { signal, release } = catchInterrupt();
  const progress = new ProgressLine();
  const comparison = new Comparison(instance);
  const showRunning = () => {
    const { running, entries } = comparison;
    if (running)
      progress.begin(
        `${running.algorithm.id}, ${entries.indexOf(running) + 1} of ${entries.length}`,
      );
  };
  await comparison
    .run(
      { seed, epsilon, timeLimit: flags.timeLimit, signal, onProgress: progress.note },
      showRunning,
    )
    .finally(() => progress.clear());
  release();
  // `auto` takes every valid instance, so what it calls wrong is a flag.
  const fault = comparison.entries[0]?.error;
  if (fault instanceof SlotwiseError && fault.kind === 'input') throw fault;

  const compared = tableOf(comparison, problem, clockOf(instance));
  const { value, bound, rows } = compared;
  warnings.push(...problem.warnings);
  warn(warnings);
  if (flags.json)
    printJson({ value, bound, stopped: signal.aborted, algorithms: rows.map(jsonOf), warnings });
  else print(report(compared, flags.timeLimit ?? COMPARISON_SECONDS));
  process.exitCode = value === null ? 1 : 0;
}

export const compareCommand = new Command('compare')
  .description('run every algorithm that applies, and compare them')
  .argument('<file>', FILE)
  .option(
    '--time-limit <seconds>',
    `for each algorithm (default: 1 for auto, ${COMPARISON_SECONDS} for the others)`,
    number,
  )
  .option(...SEED_FLAG)
  .option(...EPSILON_FLAG)
  .option(...JSON_FLAG)
  .addHelpText(
    'after',
    helpExamples(
      'compare jobs.csv',
      'compare week.json --time-limit 30 --json',
      'example telescope-night | slotwise compare -',
    ),
  )
  .action(run);
addInputFlags(compareCommand);
