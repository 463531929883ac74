import { Command } from 'commander';
import { isLink } from '../../formats/link';
import { check, SlotwiseError } from '../../library/index';
import { addInputFlags, FILE, type Flags, helpExamples, JSON_FLAG } from '../flags';
import { readInstance, readResultOrLink } from '../input';
import { differs, type Marks, mark, marksText } from '../marking';
import { print, printJson, warn } from '../terminal';

function report({ valid, value, problems = [] }: Marks): string[] {
  if (valid === undefined) return [];
  if (valid) return [`The schedule is valid. Its value is ${value}.`];
  return ['The schedule is not valid:'].concat(problems.map((problem) => `- ${problem}`));
}

async function markAlone(file: string): Promise<Marks> {
  const given = await readResultOrLink(file).catch((error) => {
    if (isLink(file)) throw error;
  });
  if (given && 'link' in given) return mark(given.link.instance, given.link);
  throw new SlotwiseError(
    'The result is missing. Give an instance and a result, or a link that carries an attempt.',
  );
}

async function checkAgainst(file: string, resultFile: string, flags: Flags): Promise<Marks> {
  if (resultFile === '-' && file === '-')
    throw new SlotwiseError('Only one of the two files can be standard input.');
  const given = await readResultOrLink(resultFile);
  const { instance, warnings, link } = await readInstance(file, flags);
  const marks = await ('link' in given
    ? mark(instance, given.link, link)
    : check(instance, given.result));
  warn(warnings);
  if ('link' in given && (await differs(instance, given.link)))
    warn(['The attempt was made on another instance. It is marked on the one that you gave.']);
  return marks;
}

async function run(file: string, resultFile: string | undefined, flags: Flags): Promise<void> {
  const marks = await (resultFile === undefined
    ? markAlone(file)
    : checkAgainst(file, resultFile, flags));
  if (flags.json) printJson(marks);
  else print([...report(marks), ...marksText(marks)]);
  process.exitCode = marks.valid === false ? 1 : 0;
}

export const checkCommand = new Command('check')
  .description('is this schedule valid, and what is it worth?')
  .argument('<file>', FILE)
  .argument(
    '[result]',
    'JSON with a "schedule", as "solve --json" prints it, a link with an attempt, or -',
  )
  .option(...JSON_FLAG)
  .addHelpText(
    'after',
    `\nA stated value must be the schedule's own. A stated bound fails only where this schedule\nbeats it: to prove a bound, solve.\n${helpExamples('check jobs.csv result.json', 'solve jobs.csv --json | slotwise check jobs.csv -', 'check week3.csv handed-in.txt')}`,
  )
  .action(run);
addInputFlags(checkCommand);
