/** The flags that several commands share, and the readers of flags' values. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import { isWords } from '../formats/timings';
import type { Params } from '../library/index';

export function number(text: string): number {
  if (isWords(text)) throw new InvalidArgumentError('It must be a number, such as 2 or 0.5.');
  return Number(text);
}

export function port(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 0 to 65535.');
}

function budget(text: string): number | number[] {
  return text.includes(',') ? text.split(',').map(number) : number(text);
}

function param(text: string, earlier: Params = {}): Params {
  const [, name, value = ''] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Write it as NAME=VALUE.');
  if (value === 'true' || value === 'false') return { ...earlier, [name]: value === 'true' };
  return { ...earlier, [name]: isWords(value) ? value : Number(value) };
}

const columns = (text: string, earlier?: string) => (earlier ? `${earlier},${text}` : text);

export function addSettingFlags(command: Command): Command {
  return command
    .option('--epsilon <e>', 'the accuracy of an approximation scheme (default: 0.1)', number)
    .option(
      '--param <name=value>',
      "one of the algorithm's own parameters; may be repeated",
      param,
    );
}

export function addInputFlags(command: Command): Command {
  const objectives = ['throughput', 'coverage', 'completion', 'machines', 'matching'];
  return command
    .optionsGroup('Reading a table:')
    .option('--sheet <name>', 'the sheet of a workbook, by name or position from 1')
    .option(
      '--columns <field=column,…>',
      'which column is which, by header or position from 1',
      columns,
    )
    .addOption(
      new Option('--date-order <order>', 'day first or month first').choices(['dmy', 'mdy']),
    )
    .optionsGroup('Overriding the file:')
    .addOption(new Option('--objective <name>', 'what to optimise').choices(objectives))
    .option('--machines <n>', 'the number of identical machines', number)
    .option('--capacity <c>', 'the capacity of each machine', number)
    .option('--budget <b>', 'the budget, or one for each machine: 10,20', budget);
}
