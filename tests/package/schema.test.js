/** The JSON Schema against the reader, in both directions. */
import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describe, example, examples, parse } from '../../dist/library/index.js';
import { copies } from '../../scripts/fields/copies.js';
import { NAMED } from '../../web/examples/lifelike';
import { inProject } from '../web/support/command';
import { anyInstance, smallInstance } from '../web/support/instances';

const schema = JSON.parse(readFileSync(inProject('instance.schema.json')));
const validate = new Ajv({ strictTypes: true, strictTuples: true }).compile(schema);

async function verdicts(instance) {
  const reader = await describe(instance).then(
    () => true,
    (error) => (error.kind === 'input' ? false : Promise.reject(error)),
  );
  return { schema: validate(instance), reader };
}

const expectVerdicts = async (instance, schema, reader = schema) =>
  expect(await verdicts(instance), JSON.stringify(instance)).toEqual({ schema, reader });

test('every example of the catalogue passes both', async () => {
  const all = await examples();
  expect(all.length).toBeGreaterThan(50);
  for (const { id } of all) await expectVerdicts(await example(id), true);
});

test.each(NAMED)('the example $id passes both', ({ instance }) => expectVerdicts(instance, true));

test.each(Object.entries(copies()))('%s agrees with the table of fields', (path, text) => {
  expect(readFileSync(inProject(path), 'utf8'), 'It is stale: run "npm run fields"').toBe(text);
});

test.each([
  'samples/instance-v1.json',
  'samples/dates-v1.json',
  'samples/table-v1.csv',
  'samples/workbook-v1.xlsx',
  'samples/link-v1.txt',
  'fuzz/seeds/completion.json',
  'fuzz/seeds/graph.json',
  'fuzz/seeds/dates.csv',
  'fuzz/seeds/rooms.csv',
])('%s passes both', async (file) => {
  const { instance } = await parse(readFileSync(inProject(`tests/${file}`)));
  await expectVerdicts(instance, true);
});

test('generated instances pass both', async () => {
  const small = ['throughput', 'coverage', 'completion', 'machines'].map(smallInstance);
  await fc.assert(
    fc.asyncProperty(fc.oneof(anyInstance, fc.oneof(...small)), async (instance) => {
      await expectVerdicts(JSON.parse(JSON.stringify(instance)), true);
    }),
    { numRuns: 400 },
  );
});

test('an instance may name its schema, without a warning', async () => {
  const instance = { $schema: './instance.schema.json', jobs: [{ deadline: 2 }] };
  await expectVerdicts(instance, true);
  expect((await describe(instance)).warnings).toEqual([]);
});

const job = (fields, top) => ({ jobs: [{ deadline: 5, length: 2, ...fields }], ...top });
const only = (fields, top) => ({ jobs: [fields], ...top });
const edge = (fields, top) => ({ edges: [{ from: 'a', to: 'b', ...fields }], ...matching, ...top });
const [completion, machines, matching] = ['completion', 'machines', 'matching'].map(
  (objective) => ({ objective }),
);

test.each([
  ['a list', []],
  ['no jobs', {}],
  ['jobs that are no list', { jobs: { deadline: 2 } }],
  ['a job that is no object', { jobs: [3] }],
  ['a later version', job({}, { version: 2 })],
  ['an unknown objective', job({}, { objective: 'profit' })],
  ['no machines', job({}, { machines: 0 })],
  ['half a machine', job({}, { machines: 1.5 })],
  ['too many machines', job({}, { machines: 10_001 })],
  ['one name for two machines', job({}, { machines: ['A', 'A'] })],
  ['a negative budget', job({}, { budget: -1 })],
  ['a list of capacities', job({}, { capacity: [2] })],
  ['a word for true', job({}, { ...completion, preemptive: 'yes' })],
  ['a list for an id', job({ id: ['a'] })],
  ['a word for a time', job({ release: 'soon' })],
  ['a negative length', job({ length: -1 })],
  ['a negative duration', only({ deadline: '09:00', length: '-5 min' })],
  ['a negative weight in quotes', job({ weight: '-2' })],
  ['no deadline', only({ length: 2 })],
  ['a window without a deadline', only({ windows: [{ deadline: 2 }, { length: 1 }] })],
  ['a window that is a pair', only({ windows: [[0, 2]] })],
  ['a negative machine', only({ windows: [{ deadline: 2, machine: -1 }] })],
  ['an interval of three', only({ intervals: [[0, 1, 2]] })],
  ['a bare interval', only({ intervals: [0, 2] })],
  ['intervals beside a length', only({ intervals: [[0, 2]], length: 2 })],
  ['intervals beside windows', only({ intervals: [[0, 2]], windows: [] })],
  ['precedence in throughput', { jobs: [{ deadline: 2 }, { deadline: 4, after: [1] }] }],
  ['preemption in throughput', job({}, { preemptive: true })],
  ['edges in throughput', job({}, { edges: [{ from: 1, to: 2 }] })],
  ['no length in completion', only({ weight: 2 }, completion)],
  ['a negative release in completion', job({ release: -1 }, completion)],
  ['intervals in completion', only({ intervals: [[0, 2]] }, completion)],
  ['a budget in completion', job({}, { ...completion, budget: 3 })],
  ['a height in completion', job({ height: 2 }, completion)],
  ['a capacity where machines are counted', job({}, { ...machines, capacity: 2 })],
  ['names where machines are counted', job({}, { ...machines, machines: ['A'] })],
  ['a list where machines are counted', job({ length: [2] }, machines)],
  ['a machine where they are counted', job({ windows: [{ machine: 0 }] }, machines)],
  ['preemption for a makespan', job({}, { objective: 'makespan', preemptive: true })],
  ['a word for required', job({ required: 'yes' })],
  ['an empty pin', job({ pin: {} })],
  ['a pin in coverage', job({ pin: { start: 0 } }, { objective: 'coverage' })],
  ['a pin to a machine where they are counted', job({ pin: { machine: 0 } }, machines)],
  ['closed time without an end', job({}, { closed: [{ start: 1 }] })],
  ['a changeover with preemption', job({}, { ...completion, preemptive: true, changeover: 1 })],
  ['a matrix without kinds', job({}, { changeover: { times: [[1]] } })],
  ['a matching without edges', matching],
  ['a matching with jobs', edge({}, job({}))],
  ['an edge with one end', edge({ to: undefined })],
])('%s fails both', (_, instance) => expectVerdicts(instance, false));

test.each([
  [
    'one id twice',
    {
      jobs: [
        { id: 1, deadline: 2 },
        { id: 1, deadline: 3 },
      ],
    },
  ],
  ['an unknown predecessor', job({ after: ['x'] }, completion)],
  ['a cycle', job({ id: 'a', after: ['a'] }, completion)],
  ['a list that does not match the machines', job({ length: [1, 2] })],
  ['an unknown machine', job({ windows: [{ machine: 'Mill' }] })],
  ['an interval that ends first', only({ intervals: [[2, 0]] })],
  ['a day that does not exist', only({ release: '2026-02-30', deadline: '2026-03-02' })],
  ['a loop', edge({ to: 'a' })],
  ['a number too large', job({ weight: 1e30 })],
])('%s is left to the reader', (_, instance) => expectVerdicts(instance, true, false));

test('the schema takes whatever the reader takes, with any one field changed', async () => {
  const values = [null, true, false, 0, 1, 2, -1, 0.5, '1', ' 2 ', '1.0', 'x', '', {}];
  values.push([], [1], [null], ['x'], [[0, 1]], [{}], [{ deadline: 3 }]);
  const fieldsOf = ({ properties }) => Object.keys(properties).filter((key) => key !== '$schema');
  const { job: ofJob, window: ofWindow, edge: ofEdge } = schema.definitions;
  const scheduling = ['throughput', 'coverage', 'completion', 'machines', 'lateness'];
  const places = [
    [schema, (change) => edge({}, change)],
    [ofEdge, (change) => edge(change, { budget: 3 })],
    [ofWindow, (change) => job({ windows: [change] }, { budget: 3 })],
    ...scheduling.flatMap((objective) => [
      [schema, (change) => job({}, { objective, ...change })],
      [ofJob, (change) => job(change, { objective })],
    ]),
  ];
  const stricter = [];
  for (const [definition, instanceWith] of places)
    for (const field of fieldsOf(definition))
      for (const value of values) {
        const instance = instanceWith({ [field]: value });
        if (validate(instance)) continue;
        const problem = await describe(instance).catch(() => null);
        // The reader does not look into a field that it leaves out of account.
        const ignored = problem?.warnings.some((text) => text.startsWith(`"${field}" is left out`));
        if (problem && !ignored) stricter.push(JSON.stringify(instance));
      }
  expect(stricter).toEqual([]);
});

test('every field has a description, and the site has the same schema', () => {
  const { job, window, edge } = schema.definitions;
  for (const { properties } of [schema, job, window, edge])
    for (const [field, entry] of Object.entries(properties)) {
      const { description } = entry.$ref ? schema.definitions[entry.$ref.split('/').pop()] : entry;
      expect(description, field).toMatch(/\w/);
    }
  expect(JSON.parse(readFileSync(inProject('dist/site/instance.schema.json')))).toEqual(schema);
});
