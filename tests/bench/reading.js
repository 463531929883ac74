/** `node tests/bench/reading.js`: how long `parse` takes to read large files, and to refuse larger ones. */
import { parse } from '../../dist/library/index.js';
import { workbook } from '../web/support/workbook.js';

const HEADER = ['id', 'release', 'deadline', 'length', 'weight'];
const RUNS = 3;

const numbered = (count) =>
  Array.from({ length: count }, (_, i) => [`job ${i}`, i, i + 9, 2.5, 1 + (i % 7)]);
const dayFirst = (minutes) =>
  new Date(Date.UTC(2026, 2, 13, 0, minutes))
    .toISOString()
    .replace(/^(\d+)-(\d+)-(\d+)T(.{5}).*/, '$3/$2/$1 $4');
const csv = (rows) => [HEADER, ...rows].join('\n');

const FORMATS = {
  JSON: (rows) =>
    JSON.stringify({
      jobs: rows.map((row) => Object.fromEntries(HEADER.map((field, i) => [field, row[i]]))),
    }),
  CSV: csv,
  'CSV with dates': (rows) =>
    csv(rows.map(([id, from, to, , weight]) => [id, dayFirst(from), dayFirst(to), '0:05', weight])),
  xlsx: (rows) => workbook({ Jobs: [HEADER, ...rows] }),
};

const TOO_MUCH = {
  'size of file': () => new Uint8Array(65 * 2 ** 20),
  jobs: () => FORMATS.JSON(numbered(1_000_001).map(([, from, to]) => [undefined, from, to])),
  rows: () => csv(numbered(1_000_001)),
  nesting: () => `{"jobs":${'['.repeat(50_000_000)}`,
  'unpacked size': () => workbook({ Jobs: [HEADER] }, { after: ' '.repeat(130 * 2 ** 20) }),
};

async function seconds(content, refused = false) {
  const bytes = Buffer.from(content);
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    const began = performance.now();
    const message = await parse(bytes).then(
      () => '',
      (error) => error.message,
    );
    if (message.includes('limit') !== refused || Boolean(message) !== refused)
      throw new Error(message || 'It was read.');
    times.push((performance.now() - began) / 1000);
  }
  return `${times.sort((a, b) => a - b)[RUNS >> 1].toFixed(2)} s`;
}

for (const [name, write] of Object.entries(FORMATS))
  console.log(
    `${name}: 10,000 jobs ${await seconds(write(numbered(10_000)))}, 100,000 jobs ${await seconds(write(numbered(100_000)))}`,
  );
for (const [name, write] of Object.entries(TOO_MUCH))
  console.log(`Past the limit on ${name}: refused in ${await seconds(write(), true)}`);
