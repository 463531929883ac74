import { Command } from 'commander';
import { NAMED } from '../../examples/lifelike';
import { loadExample } from '../../examples/load';
import { instanceToJson } from '../../formats/export';
import { quote } from '../../formats/words';
import { examples, type Params, SlotwiseError } from '../../library/index';
import { OBJECTIVES } from '../../results/wording';
import { type Flags, helpExamples, number, param } from '../flags';
import { print, printJson, sections, table } from '../terminal';

/** The lifelike examples, in the form in which the solver lists its families; then those. */
async function allExamples() {
  const lifelike = NAMED.map(({ id, about, algorithm, instance: { name, objective } }) => ({
    ...{ id, title: name, objective, kind: 'lifelike', about, algorithm },
    ...{ repair: null, parameters: [] },
  }));
  return [...lifelike, ...(await examples())];
}

async function list({ json }: Flags): Promise<void> {
  const all = await allExamples();
  if (json) return printJson(all);
  const tables = Object.entries(OBJECTIVES).map(([objective, { name }]) => {
    const rows = all
      .filter((each) => each.objective === objective)
      .map(({ id, algorithm, title, parameters }) => {
        const defaults = parameters.map(
          (each) => `${each.name}=${each.kind === 'flag' ? each.default === 1 : each.default}`,
        );
        return [id, algorithm, title + (defaults.length ? ` (${defaults.join(' ')})` : '')];
      });
    return table([[name, 'Try it with', 'Title (parameters)'], ...rows]);
  });
  print(sections(...tables));
}

async function run(id: string | undefined, flags: Flags): Promise<void> {
  const params: Params = { ...flags.param, ...(flags.seed !== undefined && { seed: flags.seed }) };
  const [given] = Object.keys(params);
  if (id === undefined) {
    if (given === undefined) return list(flags);
    throw new SlotwiseError('--param and --seed need an example. "slotwise example" lists them.');
  }
  if (given !== undefined && NAMED.some((each) => each.id === id))
    throw new SlotwiseError(
      `The example ${quote(id)} has no parameters, so leave out ${quote(given)}. "slotwise example" lists those that have.`,
    );
  const { instance } = await loadExample({ id, params });
  print(instanceToJson(instance).trimEnd().split('\n'));
}

export const exampleCommand = new Command('example')
  .description("print one of the page's examples as JSON, or list them")
  .argument('[id]', 'the example; without one, the list')
  .option('--param <name=value>', "one of the example's parameters; may be repeated", param)
  .option('--seed <n>', 'for a random example (default: 1)', number)
  .option('--json', 'print the list as JSON, for programs')
  .addHelpText(
    'after',
    helpExamples(
      'example',
      'example ground-station | slotwise solve - --algorithm greedy',
      'example random-throughput-weights --param jobs=50 --seed 7 > jobs.json',
    ),
  )
  .action(run);
