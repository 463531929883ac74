/** The flags that several commands share, and the readers of flags' values. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { LinkState } from '../formats/link';
import { ROW_READINGS } from '../formats/reading';
import { isWords } from '../formats/timings';
import type { Params } from '../library/index';
import { OBJECTIVES } from '../results/wording';
import type { InputFlags } from './input';

export interface Flags extends InputFlags {
  algorithm?: string;
  timeLimit?: number;
  seed?: number;
  epsilon?: number;
  param?: Params;
  json?: boolean;
}

export const FILE =
  'JSON, a table (CSV, TSV, xlsx), a calendar (ics), a share link, or - for standard input';

export function number(text: string): number {
  if (isWords(text)) throw new InvalidArgumentError('It must be a number, such as 2 or 0.5.');
  return Number(text);
}

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number, 0 or more.');
  return Number(text);
}

function budget(text: string): number | number[] {
  return text.includes(',') ? text.split(',').map(number) : number(text);
}

export function param(text: string, earlier: Params = {}): Params {
  const [, name, value = ''] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Write it as NAME=VALUE.');
  if (value === 'true' || value === 'false') return { ...earlier, [name]: value === 'true' };
  return { ...earlier, [name]: isWords(value) ? value : Number(value) };
}

const columns = (text: string, earlier?: string) => (earlier ? `${earlier},${text}` : text);

export const JSON_FLAG = ['--json', 'print JSON, for programs'] as const;
export const SEED_FLAG = ['--seed <n>', 'for the random choices (default: 1)', number] as const;
export const EPSILON_FLAG = [
  '--epsilon <e>',
  'the accuracy of an approximation scheme (default: 0.1)',
  number,
] as const;
export const PARAM_FLAG = [
  '--param <name=value>',
  "one of the algorithm's own parameters; may be repeated",
  param,
] as const;

/** The end of a command's help. */
export const helpExamples = (...lines: string[]) =>
  `\nExamples:\n${lines.map((line) => `  slotwise ${line}`).join('\n')}`;

/** A flag overrides a link; another algorithm takes neither its parameters nor its time limit. */
export function choicesOf({ algorithm, timeLimit, seed, epsilon, param }: Flags, link?: LinkState) {
  const own = algorithm === undefined || algorithm === link?.algorithm ? link : undefined;
  return {
    algorithm: algorithm ?? link?.algorithm,
    params: param ?? own?.params,
    seed: seed ?? link?.seed,
    epsilon: epsilon ?? link?.epsilon,
    timeLimit: timeLimit ?? own?.timeLimit ?? undefined,
  };
}

export function addInputFlags(command: Command): Command {
  return command
    .optionsGroup('Reading a table:')
    .option('--sheet <name>', 'the sheet of a workbook, by name or position from 1')
    .option(
      '--columns <field=column,…>',
      'which column is which, by header or position from 1; FIELD=none switches one off',
      columns,
    )
    .addOption(
      new Option('--date-order <order>', 'day first or month first').choices(['dmy', 'mdy']),
    )
    .addOption(
      new Option('--rows <reading>', 'what rows that share a name are').choices(ROW_READINGS),
    )
    .option(
      '--weights <map>',
      'what priorities are worth: rank (1 is first), value, or High=5,Low=1',
    )
    .option('--start <time>', 'when the jobs without a release may begin')
    .optionsGroup('Overriding the file:')
    .addOption(
      new Option('--objective <name>', 'what to optimise').choices(Object.keys(OBJECTIVES)),
    )
    .option('--machines <n>', 'the number of identical machines', number)
    .option('--capacity <c>', 'the capacity of each machine', number)
    .option('--budget <b>', 'the budget, or one for each machine: 10,20', budget);
}
