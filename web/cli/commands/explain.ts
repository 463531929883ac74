import { Command } from 'commander';
import { listOf } from '../../formats/words';
import { type Explanation, explain, type Instance, type Result } from '../../library/index';
import { readEarlier } from '../earlier';
import {
  addInputFlags,
  choicesOf,
  FILE,
  type Flags,
  helpExamples,
  JSON_FLAG,
  number,
  SEED_FLAG,
} from '../flags';
import { readInstance } from '../input';
import { catchInterrupt } from '../progress';
import { choices, leftOut, summary } from '../result-report';
import { print, printJson, sections, table, warn } from '../terminal';

/** What is in the job's way, and what the plan that has it gains and loses. */
function findings({ blockers, reason, forced }: Explanation, before: Result, id: string): string[] {
  const rows = [
    ['Job', id],
    ['In its way', blockers.length > 0 ? blockers.join(', ') : 'no job'],
    ['Room', reason],
  ];
  if (forced.value === null) return table(rows);
  const had = new Set(before.schedule.map(({ job }) => String(job)));
  const lost = forced.unscheduled.filter((job) => had.has(String(job)));
  const was = typeof before.value === 'number' ? `, where it was ${before.value}` : '';
  const out = lost.length > 0 ? `${listOf(lost)} left out for it` : 'no job left out for it';
  return table([...rows, ['If required', `a value of ${forced.value}${was}; ${out}`]]);
}

function plan(forced: Result, instance: Instance, interrupted: boolean): string[][] {
  return [
    ['The plan with the job required:', ...summary(forced, instance, interrupted)],
    choices(forced, instance),
    leftOut(forced),
  ];
}

async function run(file: string, resultFile: string, id: string, flags: Flags): Promise<void> {
  const before = await readEarlier(resultFile, file);
  const { instance, warnings, spent } = await readInstance(file, flags);
  const { signal, release } = catchInterrupt();
  const options = { ...choicesOf(flags), spent, signal };
  const found = await explain(instance, before, id, options).finally(release);
  const { forced } = found;
  forced.warnings = [...warnings, ...forced.warnings];
  warn(forced.warnings);
  process.exitCode = forced.value === null ? 1 : 0;
  if (flags.json) printJson(found);
  else print(sections(findings(found, before, id), ...plan(forced, instance, signal.aborted)));
}

export const explainCommand = new Command('explain')
  .description('what is in the way of a job that is left out, and what would it cost?')
  .argument('<file>', FILE)
  .argument('<result>', 'JSON with a "schedule", as "solve --json" prints it, or -')
  .argument('<id>', 'a job that the result leaves out')
  .option('--algorithm <id>', 'auto or exact, for the plan with the job (default: auto)')
  .option('--time-limit <seconds>', 'when to stop (default: 1 for auto, 60 for exact)', number)
  .option(...SEED_FLAG)
  .option(...JSON_FLAG)
  .addHelpText(
    'after',
    helpExamples(
      'explain orders.csv plan.json SO-1042',
      'solve orders.csv --json | slotwise explain orders.csv - SO-1042',
    ),
  )
  .action(run);
addInputFlags(explainCommand);
