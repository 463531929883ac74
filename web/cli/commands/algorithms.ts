import { Command } from 'commander';
import { objectiveOf } from '../../formats/fields';
import { type AlgorithmInfo, algorithms, type Instance } from '../../library/index';
import { guaranteeText } from '../../results/wording';
import {
  addInputFlags,
  EPSILON_FLAG,
  FILE,
  type Flags,
  helpExamples,
  JSON_FLAG,
  PARAM_FLAG,
} from '../flags';
import { readInstance } from '../input';
import { print, printJson, sections, table, warn } from '../terminal';

function catalogue(list: AlgorithmInfo[]): string[] {
  const rows = list.map(({ id, objective, title }) => [id, objective ?? 'any', title]);
  return table([['Algorithm', 'Objective', 'Title'], ...rows]);
}

const isUnproven = ({ objective, guarantee }: AlgorithmInfo) => objective !== null && !guarantee;

/** Those that apply, with a guarantee first, then those for the same objective that do not. */
function applicable(list: AlgorithmInfo[], instance: Instance): string[] {
  const usable = list
    .filter(({ applies }) => applies)
    .sort((a, b) => Number(isUnproven(a)) - Number(isUnproven(b)))
    .map(({ id, title, guarantee }) => [id, title, guaranteeText(guarantee)]);
  const others = list
    .filter(({ applies, objective }) => !applies && objective === objectiveOf(instance))
    .map(({ id, reason }) => [id, reason]);
  return sections(
    table([['Algorithm', 'Title', 'Guarantee here'], ...usable]),
    others.length > 0 ? table([['Does not apply', 'Why'], ...others]) : [],
  );
}

async function run(file: string | undefined, flags: Flags): Promise<void> {
  const { instance, warnings = [] } = file === undefined ? {} : await readInstance(file, flags);
  const list = await algorithms(instance, { epsilon: flags.epsilon, params: flags.param });
  warn(warnings);
  if (flags.json) printJson(list);
  else print(instance ? applicable(list, instance) : catalogue(list));
}

export const algorithmsCommand = new Command('algorithms')
  .description('list the algorithms; with a file, which apply and what they guarantee')
  .argument('[file]', FILE)
  .option(...EPSILON_FLAG)
  .option(...PARAM_FLAG)
  .option(...JSON_FLAG)
  .addHelpText('after', helpExamples('algorithms', 'algorithms jobs.csv --json'))
  .action(run);
addInputFlags(algorithmsCommand);
