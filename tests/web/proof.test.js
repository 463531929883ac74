/** Proofs and LPs, from the library and the command. */
import { expect, test } from 'vitest';
import { algorithms, example, solve } from '../../dist/library/index.js';
import { start } from './support/command';

const PROVEN = `greedy admission local-ratio lp-colouring block-lp longest-first budget-lagrangian
  primal-dual smith lp-order start-jobs first-fit forbidden-intervals list-scheduling`.split(/\s+/);

const jobs = [
  { id: 'Quick', deadline: 3, length: 1 },
  { id: 'Urgent', deadline: 2, length: 2 },
];

test('asking for a proof changes nothing else, and each of its lines holds', async () => {
  const proven = [];
  for (const { id, example: lesson, worstCase } of await algorithms()) {
    for (const name of [lesson, worstCase].filter(Boolean)) {
      const instance = await example(name);
      const plain = await solve(instance, { algorithm: id });
      const { proof, why, ...rest } = await solve(instance, { algorithm: id, proof: true });
      expect({ ...rest, seconds: 0 }, id).toEqual({ ...plain, seconds: 0 });
      for (const fact of proof.flatMap((line) => [line, ...line.cases]))
        expect(fact.left, `${id}: ${fact.sentence}`).toBeLessThanOrEqual(fact.right);
      if (proof.length >= 3) proven.push(id);
      else expect(why.note, id).not.toBe('');
    }
  }
  expect(new Set(proven)).toEqual(new Set(PROVEN));
});

test("the numbers are in the instance's units, and the sentences have its clock", async () => {
  const instance = {
    jobs: [
      { id: 'Quick', release: '9:00', deadline: '12:00', length: '1h', weight: 2.5 },
      { id: 'Urgent', release: '9:00', deadline: '11:00', length: '2h', weight: 2.5 },
    ],
  };
  const { proof, why } = await solve(instance, { algorithm: 'greedy', proof: true });
  expect(proof.at(-1)).toMatchObject({ left: 5, right: 5, sum: '5 ≤ 2 × 2.5' });
  expect(proof[1].cases[0].sentence).toMatch(/Urgent.* at 11:00.*Quick, at 10:00/);
  expect(why).toMatchObject({ optimum: 5, proven: true });
  expect(why.bars.find(({ band }) => band === 1)).toMatchObject({ job: 0, start: 0, end: 3600 });
});

test('a search, on any number of workers, says that its bound is all that it proves', async () => {
  const { proof, why } = await solve({ jobs }, { workers: 2, proof: true });
  expect(proof).toEqual([]);
  expect(why).toMatchObject({ optimum: 2, note: expect.stringContaining('its bound') });
  await expect(solve({ jobs }, { proof: 'yes' })).rejects.toThrow(/"proof".*true or false/);
});

test('--proof prints the steps and the rows of the LP', async () => {
  const args = ['solve', '-', '--algorithm', 'lp-colouring', '--proof'];
  const { status, stdout } = await start(args, { input: JSON.stringify({ jobs }) }).done;
  expect(status).toBe(0);
  expect(stdout).toContain('Why lp-colouring is within a factor of 2: 2 ≤ 2 × 2\n1. ');
  expect(stdout).toContain('t = 2  x(Quick, 2) ≤ 1:  1 ≤ 1');
});
