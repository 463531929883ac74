/**
 * Feeds damaged files to the built library: each must be read or refused with a message, and what is
 * read must not crash any algorithm that applies to it.
 *
 *     node tests/fuzz/readers.js [SECONDS] [SEED] [FOLDER of more samples]
 */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { algorithms, check, parse, solve } from '../../dist/library/index.js';
import { mutate, randomSource } from './mutate.js';

const [seconds = 60, seed = 1, more] = process.argv.slice(2);
const FINDS = 'build/fuzz';
const HANG_MS = 20_000;
const ANSWERS = [
  {},
  {},
  { dateOrder: 'mdy', sheet: 1 },
  { columns: 'release=1,deadline=2,length=3' },
];

const samples = ['tests/samples', 'tests/fuzz/seeds', ...(more ? [more] : [])].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => !/result|\.md$/.test(name))
    .map((name) => new Uint8Array(readFileSync(join(folder, name)))),
);
const random = randomSource(Number(seed));
const seen = new Set();
const tally = { files: 0, read: 0, solved: 0, finds: 0 };

async function attempt(bytes) {
  const { instance } = await parse(bytes, ANSWERS[random(ANSWERS.length)]);
  tally.read++;
  const usable = (await algorithms(instance)).filter(({ applies }) => applies);
  if (usable.length === 0) return;
  const algorithm = usable[random(usable.length)].id;
  const signal = AbortSignal.timeout(HANG_MS);
  const result = await solve(instance, {
    algorithm,
    timeLimit: 0.05,
    trace: random(2) === 0,
    signal,
  }).catch((error) => {
    throw Object.assign(error, { message: `${algorithm}: ${error.message}` });
  });
  if (signal.aborted) throw new Error(`${algorithm} hangs`);
  tally.solved++;
  if (result.value === null) return;
  const { valid, problems } = await check(instance, result).catch(({ message }) => ({
    problems: [message],
  }));
  if (!valid) throw new Error(`the result of ${algorithm} fails its check: ${problems[0]}`);
}

for (const end = Date.now() + seconds * 1000; Date.now() < end; tally.files++) {
  const bytes = mutate(samples[random(samples.length)], random);
  try {
    await attempt(bytes);
  } catch (error) {
    if (error.kind === 'input' || error.kind === 'refused') continue;
    // One file for each kind of fault is enough.
    const kind = error.message.replace(/"[^"]*"|[\d.]+/g, '');
    if (seen.has(kind)) continue;
    seen.add(kind);
    const file = join(FINDS, `find-${seed}-${tally.files}`);
    mkdirSync(FINDS, { recursive: true });
    writeFileSync(file, bytes);
    console.log(`${file}: ${error.message}`);
    tally.finds++;
  }
}
console.log(tally);
process.exitCode = tally.finds > 0 ? 1 : 0;
