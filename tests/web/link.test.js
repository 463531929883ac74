import { execFileSync } from 'node:child_process';
import { crc32, deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSoundJson } from '../../web/formats/json';
import { isLink, makeLink, packLink, readLink } from '../../web/formats/link';
import { generate } from '../bench/instances.js';
import { sample } from './support/samples';

const state = { instance: generate('throughput-windows', 1, 100), algorithm: 'greedy', step: 3 };

/** A link with a true checksum, made without the code under test. */
function handMade(content, statedSize = content.length) {
  const body = `v1.${statedSize.toString(36)}.${deflateRawSync(content).toString('base64url')}.`;
  return body + crc32(body).toString(16).padStart(8, '0');
}

test('100 jobs with windows and weights fit in 2,000 characters', () => {
  const link = makeLink(state, 'https://example.edu/slotwise/#old');
  expect(link.length).toBeLessThan(2000);
  expect(link).toMatch(/^https:\/\/example\.edu\/slotwise\/#v1\.[\w.-]+[0-9a-f]$/);
  expect(isLink(link)).toBe(true);
  expect(readLink(link)).toEqual(state);
});

test('any instance comes back as it would from a file, to the order of its fields', () => {
  const field = fc.oneof(
    fc.constantFrom('release', 'deadline', 'length', '__proto__'),
    fc.string(),
  );
  const job = fc
    .array(fc.tuple(field, fc.oneof(fc.integer(), fc.jsonValue({ maxDepth: 2 }))))
    .map(Object.fromEntries);
  const instances = fc.record({
    jobs: fc.oneof(fc.array(job), fc.jsonValue({ maxDepth: 2 })),
    name: fc.string({ unit: 'binary' }),
  });
  fc.assert(
    fc.property(instances, (instance) => {
      expect(JSON.stringify(readLink(packLink({ instance })).instance)).toBe(
        JSON.stringify(readSoundJson(JSON.stringify(instance))),
      );
    }),
    { seed: 1, numRuns: 400 },
  );
});

test('a link that is cut anywhere, or changed in any one place, says that it is damaged', () => {
  const link = packLink({ instance: generate('throughput-windows', 1, 5) });
  for (let at = 3; at < link.length; at++) {
    expect(() => readLink(link.slice(0, at))).toThrow('damaged');
    const changed = link.slice(0, at) + (link[at] === 'a' ? 'b' : 'a') + link.slice(at + 1);
    expect(() => readLink(changed)).toThrow('damaged');
  }
});

test('a folded link, or one that ends a sentence, still opens', () => {
  expect(readLink(`${packLink(state).replace(/.{72}/g, '$&\r\n ')}).`)).toEqual(state);
});

test('a link that would inflate past the limit is refused, whether it says so or not', () => {
  const bomb = Buffer.alloc(80 * 2 ** 20, ' ');
  expect(() => readLink(handMade(bomb))).toThrow('too large');
  expect(() => readLink(handMade(bomb, 100))).toThrow('damaged');
});

test('a later version is refused by name, and a sound link with no state as damaged', () => {
  expect(() => readLink('#v2.abc')).toThrow('version 2');
  expect(() => readLink(handMade('[1]'))).toThrow('damaged');
  expect(readLink(handMade('{"instance":{"jobs":[]},"packed":{}}'))).toEqual({
    instance: { jobs: [] },
  });
});

test('the frozen link of version 1 opens whole', () => {
  expect(readLink(sample('link-v1.txt'))).toEqual(JSON.parse(sample('link-v1.json')));
});

test('the command makes a link, and solves one with its algorithm', () => {
  const command = new URL('../../dist/cli/slotwise.js', import.meta.url).pathname;
  const slotwise = (args, input) => execFileSync(command, args, { input, encoding: 'utf8' }).trim();
  const jobs = 'id,deadline,length\nquick,3,1\nurgent,2,2\n';
  const link = slotwise(
    ['link', '-', '--algorithm', 'greedy', '--base', 'https://example.edu/s/'],
    jobs,
  );
  expect(link).toMatch(/^https:\/\/example\.edu\/s\/#v1\./);
  expect(JSON.parse(slotwise(['solve', link, '--json']))).toMatchObject({
    algorithm: 'greedy',
    value: 1,
  });
  expect(JSON.parse(slotwise(['solve', '-', '--json'], link)).value).toBe(2);
  expect(() => slotwise(['solve', link.slice(0, -1)])).toThrow('damaged');
});

test('a sound link with anything at all inside opens or is refused, and never crashes', () => {
  const anything = fc.jsonValue({ maxDepth: 3 });
  const or = (arbitrary) => fc.oneof(arbitrary, anything);
  const names = fc.array(fc.constantFrom('deadline', 'release', '__proto__'));
  const jobs = fc.record({
    shapes: or(fc.array(or(names))),
    rows: or(fc.array(fc.integer({ min: -1, max: 2 }))),
    columns: or(fc.array(or(fc.tuple(fc.constantFrom('deadline', 'release'), fc.array(anything))))),
    slack: anything,
  });
  const content = fc.record({
    instance: or(fc.constant({})),
    packed: or(fc.record({ jobs: or(jobs) })),
  });
  const opensOrIsRefused = (state) => {
    try {
      return typeof readLink(handMade(Buffer.from(JSON.stringify(state)))).instance === 'object';
    } catch (error) {
      return error.kind === 'input';
    }
  };
  fc.assert(fc.property(content, opensOrIsRefused), {
    seed: 1,
    numRuns: Number(process.env.LINK_RUNS ?? 1000),
  });
});
