/** The `slotwise` command. */
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Command, CommanderError } from 'commander';
import { SlotwiseError } from '../library/index';
import { runAlgorithms, runCheck, runLink, runSolve } from './commands';
import { addInputFlags, addSettingFlags, number, port } from './flags';
import { DEFAULT_PORT, serve } from './serve';
import { tell } from './terminal';

const FILE = 'JSON, a table (CSV, TSV, xlsx), a share link, or - for standard input';
const JSON_FLAG = ['--json', 'print JSON, for programs'] as const;

/** The built command is dist/cli/slotwise.js. */
const beside = (path: string) => fileURLToPath(new URL(path, import.meta.url));

const examples = (...lines: string[]) =>
  `\nExamples:\n${lines.map((line) => `  slotwise ${line}`).join('\n')}`;

function exitWith<Args extends unknown[]>(run: (...args: Args) => Promise<number>) {
  return async (...args: Args) => {
    // Not `process.exit`, which would cut off what a pipe has not taken yet.
    process.exitCode = await run(...args);
  };
}

const program = new Command('slotwise')
  .description('Schedules jobs. Every answer is verified, with a proven bound beside it.')
  .version(JSON.parse(readFileSync(beside('../../package.json'), 'utf8')).version)
  .configureOutput({ outputError: (message) => tell(message.trim().replace(/\n(?=\(Did)/, ' ')) })
  .exitOverride()
  .addHelpText(
    'after',
    `${examples('solve jobs.csv', 'algorithms jobs.csv', 'check jobs.csv result.json', 'serve', 'solve --help')}

Exit status: 0 solved; 1 infeasible, unknown or a failed check; 2 bad input or usage.`,
  );

const solveCommand = program
  .command('solve')
  .description('find a schedule; Ctrl-C prints the best so far')
  .argument('<file>', FILE)
  .option('--algorithm <id>', 'one of those that "slotwise algorithms" lists (default: auto)')
  .option('--time-limit <seconds>', 'when to stop (default: 1 for auto, 60 for the others)', number)
  .option('--seed <n>', 'for the random choices (default: 1)', number)
  .option('--trace', "add the algorithm's steps")
  .option(...JSON_FLAG)
  .addHelpText(
    'after',
    examples(
      'solve jobs.csv --machines 3',
      'solve week.json --algorithm exact --time-limit 30 --json > result.json',
      'solve plan.xlsx --sheet March',
      'solve pedidos.csv --columns release=Llegada,deadline=Entrega,length=3 --date-order dmy',
    ),
  )
  .action(exitWith(runSolve));
addInputFlags(addSettingFlags(solveCommand));

const algorithmsCommand = program
  .command('algorithms')
  .description('list the algorithms; with a file, which apply and what they guarantee')
  .argument('[file]', FILE)
  .option(...JSON_FLAG)
  .addHelpText('after', examples('algorithms', 'algorithms jobs.csv --json'))
  .action(exitWith(runAlgorithms));
addInputFlags(addSettingFlags(algorithmsCommand));

const checkCommand = program
  .command('check')
  .description('is this schedule valid, and what is it worth?')
  .argument('<file>', FILE)
  .argument('<result>', 'JSON with a "schedule", as "solve --json" prints it, or -')
  .option(...JSON_FLAG)
  .addHelpText(
    'after',
    examples('check jobs.csv result.json', 'solve jobs.csv --json | slotwise check jobs.csv -'),
  )
  .action(exitWith(runCheck));
addInputFlags(checkCommand);

const linkCommand = program
  .command('link')
  .description('make a link that opens the instance in the page')
  .argument('<file>', FILE)
  .option('--algorithm <id>', 'the one that the page runs (default: auto)')
  .option('--seed <n>', 'for the random choices (default: 1)', number)
  .option('--base <url>', 'the address of the site', `http://localhost:${DEFAULT_PORT}/`)
  .addHelpText(
    'after',
    examples('link jobs.csv --algorithm greedy --base https://example.edu/slotwise/'),
  )
  .action(exitWith(runLink));
addInputFlags(addSettingFlags(linkCommand));

program
  .command('serve')
  .description('serve the site on this machine')
  .option('--port <n>', '0 picks a free one', port, DEFAULT_PORT)
  .addHelpText('after', examples('serve', 'serve --port 0'))
  .action((flags) => serve(beside('../site'), flags.port));

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
    return;
  }
  tell(`error: ${error instanceof Error ? error.message : error}`);
  process.exitCode = error instanceof SlotwiseError && error.kind !== 'crash' ? 2 : 1;
}

// A reader that has seen enough, such as `head`, closes the pipe. That is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || fail(error));
process.stderr.on('error', () => {});

program.parseAsync().catch(fail);
