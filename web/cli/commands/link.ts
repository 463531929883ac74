import { Command } from 'commander';
import { makeLink, SAFE_LINK_LENGTH } from '../../formats/link';
import { solve } from '../../library/index';
import {
  addInputFlags,
  choicesOf,
  EPSILON_FLAG,
  FILE,
  type Flags,
  helpExamples,
  PARAM_FLAG,
  SEED_FLAG,
} from '../flags';
import { readInstance } from '../input';
import { print, warn } from '../terminal';
import { DEFAULT_PORT } from './serve';

async function run(file: string, flags: Flags & { base: string }): Promise<void> {
  const { instance, warnings, link } = await readInstance(file, flags);
  const choices = choicesOf(flags, link);
  // The briefest of runs finds whatever would keep the link from working.
  const trial = await solve(instance, { ...choices, timeLimit: 0.001 });
  const made = makeLink({ ...link, ...choices, instance }, flags.base);
  warn([...warnings, ...trial.warnings]);
  if (made.length > SAFE_LINK_LENGTH)
    warn([
      `The link has ${made.length} characters, and mail and chat programs may cut it near ${SAFE_LINK_LENGTH}. The file is safer to send.`,
    ]);
  print([made]);
}

export const linkCommand = new Command('link')
  .description('make a link that opens the instance in the page')
  .argument('<file>', FILE)
  .option('--algorithm <id>', 'the one that the page runs (default: auto)')
  .option(...SEED_FLAG)
  .option(...EPSILON_FLAG)
  .option(...PARAM_FLAG)
  .option('--base <url>', 'the address of the site', `http://localhost:${DEFAULT_PORT}/`)
  .addHelpText(
    'after',
    helpExamples(
      'link jobs.csv',
      'link jobs.csv --algorithm greedy --base https://example.edu/slotwise/',
    ),
  )
  .action(run);
addInputFlags(linkCommand);
