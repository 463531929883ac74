/** `instance.schema.json`, from the table of fields. */
import { FIELDS, objectivesThat, VALUING_ENDS } from './table.js';
import {
  anyOf,
  described,
  listOf,
  machine,
  NULL,
  object,
  oneForEachMachine,
  ref,
  TYPES,
} from './types.js';

const byName = (fields, schemaOf) =>
  Object.fromEntries(fields.map((field) => [field.name, schemaOf(field)]));

function property({ about, type, perMachine, standard }) {
  const one = [ref(type), NULL];
  const list = perMachine ? [oneForEachMachine(anyOf(...one))] : [];
  const description =
    about.replaceAll('`', '') + (perMachine ? ' A list has an entry for each machine.' : '');
  return { ...described(description, ...one, ...list), default: standard };
}

const properties = (test) => byName(FIELDS.filter(test), property);
const given = (name, schema = { not: NULL }) => object({ [name]: schema }, [name]);
const eachJob = (schema) => object({ jobs: anyOf(listOf(schema), NULL) });
const rule = ($comment, condition, then, otherwise) => ({
  $comment,
  if: condition,
  then,
  else: otherwise,
});

/** An instance that names no objective has throughput. */
const objectiveIn = (names) =>
  names.includes('throughput')
    ? object({ objective: { enum: [...names, null] } })
    : given('objective', { enum: names });

function leftOut({ name, of, unset }) {
  const schema = object({ [name]: unset ? anyOf(ref(unset), NULL) : NULL });
  return of === 'job' ? eachJob(schema) : schema;
}

function refusals() {
  const byObjectives = new Map();
  for (const field of FIELDS) {
    const names = objectivesThat(field, 'refused').join(', ');
    if (names) byObjectives.set(names, [...(byObjectives.get(names) ?? []), field]);
  }
  const withoutPreemption = FIELDS.filter(({ notWith }) => notWith?.includes('preemption'));
  return [
    ...[...byObjectives].map(([names, fields]) =>
      rule(`Refused by ${names}.`, objectiveIn(names.split(', ')), { allOf: fields.map(leftOut) }),
    ),
    rule('Refused with preemption.', given('preemptive', { const: true }), {
      allOf: withoutPreemption.map(leftOut),
    }),
  ];
}

/** It has a deadline, or cannot run at all. */
const bounded = anyOf(given('deadline'), given('length', anyOf(listOf(NULL), NULL)));
const fromZero = anyOf(ref('duration'), NULL);
const onAnyMachine = (more) =>
  object({
    ...byName(
      FIELDS.filter(({ perMachine }) => perMachine),
      () => ({ not: { type: 'array' } }),
    ),
    ...more,
  });
const forNoMachine = object({ machine: NULL });

const needs = [
  rule(
    'Matching has edges, and the others have jobs.',
    objectiveIn(['matching']),
    given('edges', { type: 'array' }),
    given('jobs', { type: 'array' }),
  ),
  rule(
    'Where the ends are valued, time counts from 0 and a job can do without a deadline.',
    objectiveIn(VALUING_ENDS),
    eachJob({
      ...object({ release: anyOf(fromZero, listOf(fromZero)) }),
      ...anyOf({ required: ['length'] }, given('deadline')),
    }),
    eachJob(anyOf(bounded, given('intervals'), given('windows', listOf(bounded)))),
  ),
  rule(
    'Where the machines are counted, nothing is given for one in particular.',
    objectiveIn(['machines']),
    {
      allOf: [
        object({
          machines: { not: { type: 'array' } },
          hours: anyOf(listOf(forNoMachine), NULL),
          closed: anyOf(listOf(forNoMachine), NULL),
        }),
        eachJob(
          onAnyMachine({
            windows: anyOf(listOf(onAnyMachine({ machine: NULL })), NULL),
            pin: anyOf(forNoMachine, NULL),
          }),
        ),
      ],
    },
  ),
];

const amount = (about) => ({ ...described(about, ref('amount'), NULL), default: 1 });

export const schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'Slotwise instance',
  description:
    'A scheduling problem: jobs, machines and an objective. A field that is null counts as left out, except for a length, where it keeps the job off a machine.',
  ...object({
    $schema: described('Where an editor finds this schema.', { type: 'string' }),
    ...properties(({ of }) => of === 'instance'),
  }),
  allOf: [...needs, ...refusals()],
  definitions: {
    job: {
      description: 'A job. It runs on one machine, unless the instance is preemptive.',
      ...object(properties(({ of }) => of === 'job')),
      ...rule(
        'Intervals say when it runs.',
        given('intervals'),
        object({ release: NULL, deadline: NULL, length: false, windows: NULL }),
      ),
    },
    window: {
      description: 'One place where the job may run.',
      ...object({
        ...properties(({ perMachine }) => perMachine),
        machine: machine('By default, any machine.'),
      }),
    },
    edge: {
      description: 'Two things that may be paired.',
      ...object(
        {
          id: described(
            'Its name, different for each edge. By default, its position from 1.',
            ref('id'),
            NULL,
          ),
          from: described('One end.', ref('id')),
          to: described('The other end.', ref('id')),
          weight: amount('What it is worth.'),
          cost: amount('What it takes from the budget.'),
        },
        ['from', 'to'],
      ),
    },
    ...TYPES,
  },
};
