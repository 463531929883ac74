/** Seeded damage to a file: the slips, extremes and stray bytes that a reader must survive. */
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

const NUMBERS =
  '0 -1 1 2 3 7 0.5 0.1 1e-7 0.000001 0.3333333333 10000 1e9 4e15 -4e15 1e30 1e999 null'.split(' ');
const PIECES = [
  ...NUMBERS,
  ...'"\',;\t\n\r []{}:#=-.<>&/\\\0\ufeffé',
  ...'id start end length:A length:B machine after Total date __proto__ constructor'.split(' '),
  ...'24:00 9:00PM 13/03/2026 03/04/26 2026-03-29T02:30+01:00 9999-12-31 PT1H P9999999999D 1,234 1.234 (min) 1h30 46094.5'.split(
    ' ',
  ),
  ...['completion', 'coverage', 'machines', 'matching'].map((name) => `# objective: ${name}\n`),
  ...['machines: 3', 'machines: A, B', 'budget: [1,2]', 'capacity: 2', 'preemptive: true'].map(
    (line) => `# ${line}\n`,
  ),
  ...[
    '"machines":3,',
    '"budget":2,',
    '"height":0.5,',
    '"windows":[{}],',
    '"after":[1],',
    '"preemptive":true,',
  ],
];

/** A function that gives a whole number below its argument. */
export function randomSource(seed) {
  let state = seed >>> 0;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

function mutateText(text, random) {
  const pick = (items) => items[random(items.length)];
  const at = random(text.length + 1);
  const swap = (pattern, piece) => {
    const match = pick([...text.matchAll(pattern)]);
    return match
      ? text.slice(0, match.index) + piece + text.slice(match.index + match[0].length)
      : text;
  };
  const from = random(text.length);
  return pick([
    () => swap(/\d+(\.\d+)?/g, pick(NUMBERS)),
    () => swap(/\d+(\.\d+)?/g, pick(NUMBERS)),
    () => swap(/[^,;\t\n"<>[\]{}]+/g, pick(PIECES)),
    () => swap(/^/gm, pick(PIECES)),
    () => text.slice(0, at) + pick(PIECES) + text.slice(at),
    () => text.slice(0, at) + text.slice(at + 1 + random(12)),
    () => text.slice(0, at) + text.slice(from, from + random(60)) + text.slice(at),
    () => text.replaceAll(',', pick([';', '\t', ' ', '   '])),
  ])();
}

export function mutate(bytes, random) {
  const change = (part) => {
    let text = strFromU8(part);
    for (let i = random(3); i >= 0; i--) text = mutateText(text, random);
    return strToU8(text);
  };
  if (random(8) === 0) return bytes.map((byte) => (random(bytes.length) < 2 ? random(256) : byte));
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) return change(bytes);
  const parts = unzipSync(bytes, { filter: ({ name }) => /^xl\/(?!theme)/.test(name) });
  const names = Object.keys(parts);
  const name = names[random(names.length)];
  return zipSync({ ...parts, [name]: change(parts[name]) }, { level: 1, mtime: '2026-01-01' });
}
