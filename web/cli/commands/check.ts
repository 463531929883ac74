import { Command } from 'commander';
import { check, type Verdict } from '../../library/index';
import { readEarlier } from '../earlier';
import { addInputFlags, FILE, type Flags, helpExamples, JSON_FLAG } from '../flags';
import { readInstance } from '../input';
import { print, printJson, warn } from '../terminal';

function report({ valid, value, problems }: Verdict): string[] {
  if (valid) return [`The schedule is valid. Its value is ${value}.`];
  return ['The schedule is not valid:'].concat(problems.map((problem) => `- ${problem}`));
}

async function run(file: string, resultFile: string, flags: Flags): Promise<void> {
  const result = await readEarlier(resultFile, file);
  const { instance, warnings } = await readInstance(file, flags);
  const verdict = await check(instance, result);
  warn(warnings);
  if (flags.json) printJson(verdict);
  else print(report(verdict));
  process.exitCode = verdict.valid ? 0 : 1;
}

export const checkCommand = new Command('check')
  .description('is this schedule valid, and what is it worth?')
  .argument('<file>', FILE)
  .argument('<result>', 'JSON with a "schedule", as "solve --json" prints it, or -')
  .option(...JSON_FLAG)
  .addHelpText(
    'after',
    `\nA stated value must be the schedule's own. A stated bound fails only where this schedule\nbeats it: to prove a bound, solve.\n${helpExamples('check jobs.csv result.json', 'solve jobs.csv --json | slotwise check jobs.csv -')}`,
  )
  .action(run);
addInputFlags(checkCommand);
