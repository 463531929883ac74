/** The JSON Schema of each type that the table of fields names. */
import { OBJECTIVES } from './objectives.js';

const MACHINES = 10_000;
const ITEMS = 1_000_000;

export const NULL = { type: 'null' };
export const ref = (name) => ({ $ref: `#/definitions/${name}` });
export const anyOf = (...schemas) => ({ anyOf: schemas });
export const listOf = (items, limits) => ({ type: 'array', items, ...limits });
export const object = (properties, required) => ({ type: 'object', properties, required });
export const described = (description, ...schemas) => ({ description, anyOf: schemas });
export const oneForEachMachine = (items) => listOf(items, { minItems: 1, maxItems: MACHINES });

const text = (pattern) => ({ type: 'string', pattern });
const quotedAmount = text('^\\s*\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?\\s*$');
export const machine = (about) =>
  described(`A name, or an index from 0. ${about}`, ref('machine'), NULL);
const DAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];

export const TYPES = {
  id: anyOf({ type: 'string' }, { type: 'number' }),
  ids: anyOf(listOf(ref('id')), ref('id')),
  flag: { type: 'boolean' },
  amount: anyOf({ type: 'number', minimum: 0 }, quotedAmount),
  time: described(
    'A number, an ISO 8601 date-time or a clock time.',
    { type: 'number' },
    text('\\d'),
  ),
  duration: described(
    'A number, or a duration such as "PT1H30M" or "90 min".',
    { type: 'number', minimum: 0 },
    text('^[^-\\d]*\\d'),
  ),
  one: anyOf({ const: 1 }, text('^\\s*\\+?0*1(\\.0*)?\\s*$')),
  zero: anyOf({ const: 0 }, text('^[^1-9]*0[^1-9]*$')),
  no: { const: false },
  empty: { type: 'array', maxItems: 0 },
  objective: anyOf(
    ...OBJECTIVES.map(({ name, aim }) => ({ const: name, description: `For ${aim}.` })),
  ),
  machine: anyOf({ type: 'integer', minimum: 0, maximum: MACHINES - 1 }, { type: 'string' }),
  machines: anyOf({ type: 'integer', minimum: 1, maximum: MACHINES }, quotedAmount, {
    ...oneForEachMachine(ref('id')),
    uniqueItems: true,
  }),
  budget: anyOf(ref('amount'), oneForEachMachine(ref('amount'))),
  intervals: listOf(listOf(ref('time'), { minItems: 2, maxItems: 2 })),
  windows: listOf(ref('window')),
  jobs: listOf(ref('job'), { maxItems: ITEMS }),
  edges: listOf(ref('edge'), { maxItems: ITEMS }),
  extra: { type: 'object' },
  pin: {
    ...object({
      machine: machine('By default, any machine.'),
      start: described('When it starts. By default, at any time.', ref('time'), NULL),
    }),
    anyOf: [{ required: ['machine'] }, { required: ['start'] }],
  },
  closed: listOf(
    object(
      {
        machine: machine('By default, every machine.'),
        start: described('When work stops.', ref('time')),
        end: described('When work can go on.', ref('time')),
      },
      ['start', 'end'],
    ),
  ),
  hours: listOf(
    object(
      {
        machine: machine('By default, every machine that has no hours of its own.'),
        days: described(
          'The days on which the shift starts. By default, every day.',
          listOf(anyOf({ enum: DAYS }, text('^[A-Za-z]{3,9}$')), { minItems: 1 }),
          NULL,
        ),
        start: described('A time of day, such as "08:00".', text('\\d')),
        end: described(
          'A time of day. At or before the start, it is on the next day.',
          text('\\d'),
        ),
      },
      ['start', 'end'],
    ),
  ),
  changeover: anyOf(
    ref('duration'),
    object(
      {
        kinds: described(
          'The kinds of job.',
          listOf(ref('id'), { minItems: 1, uniqueItems: true }),
        ),
        times: described(
          'A row for each kind that ends, with a duration for each kind that follows.',
          listOf(listOf(ref('duration'))),
        ),
        first: described(
          "For each kind, the time before it can be a machine's first job.",
          listOf(ref('duration')),
          NULL,
        ),
      },
      ['kinds', 'times'],
    ),
  ),
};
