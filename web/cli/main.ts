/** The `slotwise` command. */
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { SlotwiseError } from '../library/index';
import { messageOf } from '../support/errors';
import { algorithmsCommand } from './commands/algorithms';
import { checkCommand } from './commands/check';
import { compareCommand } from './commands/compare';
import { exampleCommand } from './commands/example';
import { explainCommand } from './commands/explain';
import { linkCommand } from './commands/link';
import { serveCommand } from './commands/serve';
import { solveCommand } from './commands/solve';
import { helpExamples } from './flags';
import { tell } from './terminal';

/** The built command is dist/cli/slotwise.js. */
const manifest = new URL('../../package.json', import.meta.url);

const EXAMPLES = helpExamples(
  'example ground-station | slotwise solve -',
  'solve jobs.csv --output plan.svg',
  'solve jobs.csv --objective makespan --machines 3',
  'compare jobs.csv',
  'serve',
  'solve --help',
);

const program = new Command('slotwise')
  .description('Schedules jobs. Every answer is verified, with a proven bound beside it.')
  .version(JSON.parse(readFileSync(manifest, 'utf8')).version)
  .configureOutput({ outputError: (message) => tell(message.trim().replace(/\n(?=\(Did)/, ' ')) })
  // The status is set and `process.exit` never called: it would cut off what a pipe has not taken yet.
  .exitOverride()
  .addHelpText(
    'after',
    `${EXAMPLES}

Exit status: 0 solved; 1 infeasible, unknown or a failed check; 2 bad input or usage.`,
  );

for (const command of [
  solveCommand,
  compareCommand,
  exampleCommand,
  algorithmsCommand,
  checkCommand,
  explainCommand,
  linkCommand,
  serveCommand,
])
  program.addCommand(command.copyInheritedSettings(program));

/** The solver names an option as the library does: "timeLimit" for --time-limit. */
const withFlagName = (message: string) =>
  message.replace(
    /^The option "(\w+)"/,
    (_, name: string) => `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`,
  );

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
    return;
  }
  tell(`error: ${withFlagName(messageOf(error))}`);
  process.exitCode = error instanceof SlotwiseError && error.kind !== 'crash' ? 2 : 1;
}

// A reader that has seen enough, such as `head`, closes the pipe. That is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || fail(error));
process.stderr.on('error', () => {});

program.parseAsync().catch(fail);
