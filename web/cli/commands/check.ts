import { Command } from 'commander';
import { check, SlotwiseError, type Verdict } from '../../library/index';
import { addInputFlags, FILE, type Flags, helpExamples, JSON_FLAG } from '../flags';
import { readInstance, readResult } from '../input';
import { print, printJson, warn } from '../terminal';

function report({ valid, value, problems }: Verdict): string[] {
  if (valid) return [`The schedule is valid. Its value is ${value}.`];
  return ['The schedule is not valid:'].concat(problems.map((problem) => `- ${problem}`));
}

async function run(file: string, resultFile: string, flags: Flags): Promise<void> {
  if (file === '-' && resultFile === '-')
    throw new SlotwiseError('Only one of the two files can be standard input.');
  const { instance, warnings } = await readInstance(file, flags);
  const verdict = await check(instance, await readResult(resultFile));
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
    helpExamples('check jobs.csv result.json', 'solve jobs.csv --json | slotwise check jobs.csv -'),
  )
  .action(run);
addInputFlags(checkCommand);
