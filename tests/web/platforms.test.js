/** The native and WebAssembly builds must agree on every run that ends by itself. */
import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { algorithms, example, examples, solve } from '../../dist/library/index.js';

const program = new URL('../../build/native/slotwise-native', import.meta.url).pathname;

function solveNatively(instance, options) {
  const output = execFileSync(program, ['solve', JSON.stringify(options)], {
    input: JSON.stringify(instance),
    maxBuffer: 2 ** 28,
  });
  return JSON.parse(output);
}

const random = (await examples()).filter(({ kind }) => kind === 'random');
const catalogue = await algorithms();

test('there is a random generator for the objective of every algorithm', () => {
  const objectives = new Set(catalogue.map(({ objective }) => objective ?? 'throughput'));
  expect(random.map(({ objective }) => objective)).toEqual(expect.arrayContaining([...objectives]));
});

describe.each(random)('$id', ({ id }) => {
  test('gives the same result on both platforms, under every algorithm', async () => {
    const instance = await example(id, { seed: 5 });
    const applicable = (await algorithms(instance)).filter(({ applies }) => applies);
    // Tardiness has no named algorithm.
    expect(applicable.length).toBeGreaterThan(instance.objective === 'tardiness' ? 1 : 2);
    for (const { id: algorithm } of applicable) {
      const options = { algorithm, seed: 7, timeLimit: 100 };
      const native = solveNatively(instance, options);
      const wasm = await solve(instance, options);
      expect(native.stopped, algorithm).toBe(false);
      expect({ ...wasm, seconds: 0 }, algorithm).toEqual({ ...native, seconds: 0 });
    }
  });
});
