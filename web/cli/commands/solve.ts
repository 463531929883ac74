import { Command } from 'commander';
import { SlotwiseError, solve } from '../../library/index';
import { readEarlier } from '../earlier';
import {
  addInputFlags,
  choicesOf,
  EPSILON_FLAG,
  FILE,
  type Flags,
  helpExamples,
  JSON_FLAG,
  number,
  PARAM_FLAG,
  SEED_FLAG,
  wholeNumber,
} from '../flags';
import { readInstance } from '../input';
import { checkFormat, checkOutput, isPicture, writeOutput } from '../output';
import { catchInterrupt, ProgressLine } from '../progress';
import { lpLines, proofLines } from '../proof-report';
import { choices, leftOut, steps, summary } from '../result-report';
import { print, printJson, sections, warn } from '../terminal';

async function run(
  file: string,
  flags: Flags & {
    trace?: boolean;
    proof?: boolean;
    output?: string[];
    from?: string;
    workers?: number;
    step?: number;
  },
) {
  const { output = [], trace, step } = flags;
  if (step !== undefined && !output.some(isPicture))
    throw new SlotwiseError(
      '--step chooses what a picture shows. Add --output with a .svg or .tex file.',
    );
  for (const path of output) checkOutput(path, file);
  const from = flags.from === undefined ? undefined : await readEarlier(flags.from, file);
  const { instance, warnings, understood, link, spent } = await readInstance(file, flags);
  for (const path of output) checkFormat(path, instance);
  const reading = understood ? [`Read ${understood.sentence}.`] : [];
  const settings = choicesOf(flags, link);
  const { signal, release } = catchInterrupt();
  const progress = new ProgressLine();
  progress.begin(settings.algorithm ?? 'auto');
  const traced = await solve(instance, {
    ...settings,
    spent,
    trace: trace || (step !== undefined ? true : undefined),
    proof: flags.proof,
    from,
    workers: flags.workers,
    signal,
    onProgress: progress.note,
  }).finally(() => progress.clear());
  traced.warnings = [...warnings, ...traced.warnings];
  const result = trace ? traced : { ...traced, trace: undefined };
  warn(result.warnings);
  process.exitCode = result.value === null ? 1 : 0;

  // A run that was stopped with nothing to show must not cost the files of an earlier one.
  const answered = result.status !== 'unknown';
  if (!answered) warn(output.map((path) => `There is no answer, so ${path} was not written.`));
  const written: string[] = [];
  try {
    for (const path of answered ? output : []) {
      await writeOutput(path, isPicture(path) ? traced : result, {
        instance,
        columns: understood?.columns,
        step,
      });
      written.push(`Wrote ${path}`);
    }
  } finally {
    release();
    // The tables are left to the files, unless there is no schedule or no file holds it.
    const filed = result.value !== null && written.length > 0 && written.length === output.length;
    const tables = filed || flags.json ? [] : [choices(result, instance), leftOut(result)];
    if (flags.json) printJson(result);
    else
      print(
        sections(
          reading,
          summary(result, instance, signal.aborted),
          ...tables,
          steps(result),
          proofLines(result),
          lpLines(result),
          written,
        ),
      );
  }
}

export const solveCommand = new Command('solve')
  .description('find a schedule; Ctrl-C gives the best so far')
  .argument('<file>', FILE)
  .option('--algorithm <id>', 'one of those that "slotwise algorithms" lists (default: auto)')
  .option('--time-limit <seconds>', 'when to stop (default: 1 for auto, 60 for the others)', number)
  .option('--workers <n>', 'how many cores auto and exact search on (default: 1)', number)
  .option(...SEED_FLAG)
  .option(...EPSILON_FLAG)
  .option(...PARAM_FLAG)
  .option('--from <result>', 'an earlier result (.json) to start from, moving few jobs')
  .option('--trace', "add the algorithm's steps")
  .option('--proof', "add the proof of the algorithm's ratio and its LP, with these numbers")
  .option(...JSON_FLAG)
  .option(
    '--output <file>',
    'write the schedule (.csv, .ics), the result (.json) or a picture (.svg, .tex); may be repeated',
    (path: string, earlier: string[] = []) => [...earlier, path],
  )
  .option('--step <n>', 'the picture after this many steps, in place of the result', wholeNumber)
  .addHelpText(
    'after',
    helpExamples(
      'solve jobs.csv --machines 3',
      'solve jobs.csv --output plan.csv --output plan.svg',
      'solve jobs.csv --algorithm greedy --step 3 --output step.tex',
      'solve jobs.csv --objective makespan --machines 3',
      'solve changed.csv --from plan.json --output plan.json',
      'solve week.json --algorithm exact --time-limit 30 --json > out.json',
      'solve plan.xlsx --sheet March --date-order dmy',
      'solve pedidos.csv --columns release=Llegada,deadline=Entrega,length=3',
    ),
  )
  .action(run);
addInputFlags(solveCommand);
