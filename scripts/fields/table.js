/**
 * The fields of an instance. The reader's rules, the JSON Schema, the page's conversion between
 * objectives and the manual's tables all come from here: `npm run fields`.
 */
import { lineOf, OBJECTIVES, valuesEnds } from './objectives.js';

/** What an objective may do with a field, as the manual words it. */
export const USES = {
  used: 'used',
  with_budget: 'with a budget',
  with_kinds: 'with `kinds`',
  no_effect: 'no effect',
  warned: 'ignored',
  refused: 'refused',
};

const NOT_WHERE_ALL_RUN = { completion: 'refused', machines: 'refused' };
const WINDOWS = { completion: 'refused', matching: 'refused' };
const PLAN = { coverage: 'refused', matching: 'refused' };

/**
 * - `of`: the instance, or a job.
 * - `type`: a definition in `schema.js`. `perMachine` allows a list of them too.
 * - `standard`: the default; `shown` where the manual words it otherwise.
 * - `unset`: the definition of the values that count as leaving it out, beside null.
 * - `use`: by objective; `others` holds for the rest, and is `used` unless given.
 * - `notWith`: it is refused beside `heights` or `preemption`.
 *
 * The reader looks a field up from the top, so those that most jobs have come first.
 */
export const FIELDS = [
  {
    name: 'id',
    of: 'job',
    type: 'id',
    shown: 'its position, from 1',
    about: 'Text or a number, different for each job.',
  },
  {
    name: 'release',
    of: 'job',
    type: 'time',
    perMachine: true,
    standard: 0,
    about: 'Its earliest start.',
  },
  {
    name: 'deadline',
    of: 'job',
    type: 'time',
    perMachine: true,
    about:
      'Its latest end. For `tardiness` and `lateness` it is a due date, and a job without one is never late.',
    use: { completion: 'warned', tardiness: 'used', lateness: 'used', matching: 'refused' },
  },
  {
    name: 'length',
    of: 'job',
    type: 'duration',
    perMachine: true,
    shown: '`deadline` − `release`',
    about: 'How long it runs. A job needs a length or a deadline.',
  },
  {
    name: 'weight',
    of: 'job',
    type: 'amount',
    perMachine: true,
    standard: 1,
    about: 'What it is worth, or what its waiting costs.',
    use: { coverage: 'warned', machines: 'warned', makespan: 'warned', lateness: 'warned' },
  },
  {
    name: 'cost',
    of: 'job',
    type: 'amount',
    perMachine: true,
    standard: 1,
    about: 'What it takes from the budget.',
    use: { others: 'with_budget', completion: 'warned', machines: 'warned' },
  },
  {
    name: 'height',
    of: 'job',
    type: 'amount',
    standard: 1,
    unset: 'one',
    about: "What it takes of a machine's capacity.",
    use: { ...NOT_WHERE_ALL_RUN, coverage: 'warned', matching: 'refused' },
  },
  {
    name: 'intervals',
    of: 'job',
    type: 'intervals',
    use: WINDOWS,
    about:
      'Pairs `[start, end]`, of which it fills one or none. Not allowed beside `release`, `deadline`, `length` or `windows`.',
  },
  {
    name: 'windows',
    of: 'job',
    type: 'windows',
    use: WINDOWS,
    about:
      "Alternatives, of which it uses one or none. Each may have a `release`, `deadline`, `length`, `weight` and `cost` (else the job's own apply) and a `machine`, by name or by index from 0 (else any).",
  },
  {
    name: 'after',
    of: 'job',
    type: 'ids',
    unset: 'empty',
    about: 'The ids of the jobs that must end before it starts.',
    use: { others: 'refused', completion: 'used' },
  },
  {
    name: 'required',
    of: 'job',
    type: 'flag',
    standard: false,
    unset: 'no',
    about: 'Whether it must be scheduled.',
    use: { ...PLAN, completion: 'no_effect', machines: 'no_effect' },
    notWith: ['preemption'],
  },
  {
    name: 'pin',
    of: 'job',
    type: 'pin',
    use: PLAN,
    notWith: ['preemption'],
    about:
      '`{machine, start}`, either or both: it must be scheduled just so, in one of its windows.',
  },
  {
    name: 'kind',
    of: 'job',
    type: 'id',
    shown: 'its id',
    about: "One of the changeover's `kinds`.",
    use: { ...PLAN, others: 'with_kinds' },
    notWith: ['preemption'],
  },
  {
    name: 'extra',
    of: 'job',
    type: 'extra',
    about:
      "Text by name, such as a table's other columns. The solver ignores it; links and exports keep it.",
  },

  {
    name: 'version',
    of: 'instance',
    type: 'one',
    standard: 1,
    about: "The format's version. A later one is refused.",
  },
  { name: 'name', of: 'instance', type: 'id', about: 'A title.' },
  {
    name: 'objective',
    of: 'instance',
    type: 'objective',
    standard: 'throughput',
    about: 'What makes one schedule better than another.',
  },
  {
    name: 'machines',
    of: 'instance',
    type: 'machines',
    standard: 1,
    about: 'How many there are, or a list of their names.',
    use: { machines: 'warned', matching: 'warned' },
  },
  {
    name: 'capacity',
    of: 'instance',
    type: 'amount',
    standard: 1,
    unset: 'one',
    about: 'The most that the heights of the jobs on one machine may add up to at any instant.',
    use: { ...NOT_WHERE_ALL_RUN, coverage: 'warned', matching: 'warned' },
  },
  {
    name: 'budget',
    of: 'instance',
    type: 'budget',
    use: NOT_WHERE_ALL_RUN,
    about:
      'The most that the chosen jobs or edges may cost together. A list has one budget for each machine.',
  },
  {
    name: 'preemptive',
    of: 'instance',
    type: 'flag',
    standard: false,
    unset: 'no',
    about: 'Whether a job may be interrupted and go on later, on any identical machine.',
    use: {
      others: 'refused',
      completion: 'used',
      makespan: 'refused',
      tardiness: 'refused',
      lateness: 'refused',
    },
  },
  {
    name: 'hours',
    of: 'instance',
    type: 'hours',
    unset: 'empty',
    use: PLAN,
    notWith: ['preemption'],
    about:
      'The shifts in which machines work, as `{machine, days, start, end}`. It needs dates or clock times.',
  },
  {
    name: 'closed',
    of: 'instance',
    type: 'closed',
    unset: 'empty',
    use: PLAN,
    notWith: ['preemption'],
    about: 'Times in which nothing runs, as `{machine, start, end}`.',
  },
  {
    name: 'resumable',
    of: 'instance',
    type: 'flag',
    standard: false,
    unset: 'no',
    use: PLAN,
    notWith: ['heights', 'preemption'],
    about:
      'Whether a job pauses over closed time and outside the hours. If not, it must fit whole.',
  },
  {
    name: 'changeover',
    of: 'instance',
    type: 'changeover',
    standard: 0,
    unset: 'zero',
    use: PLAN,
    notWith: ['heights', 'preemption'],
    about:
      "The least time from one job's end to the next one's start on a machine: a duration, or `{kinds, times, first}`.",
  },
  {
    name: 'jobs',
    of: 'instance',
    type: 'jobs',
    unset: 'empty',
    about: 'The list of jobs.',
    use: { matching: 'refused' },
  },
  {
    name: 'edges',
    of: 'instance',
    type: 'edges',
    unset: 'empty',
    use: { others: 'refused', matching: 'used' },
    about: 'For `matching`, in place of `jobs`: a list of `{id, from, to, weight, cost}`.',
  },
];

export const useOf = ({ use = {} }, objective) =>
  use[lineOf(objective).find((name) => name in use)] ?? use.others ?? 'used';

export const objectivesThat = (field, ...uses) =>
  OBJECTIVES.filter((objective) => uses.includes(useOf(field, objective))).map(({ name }) => name);

export const VALUING_ENDS = OBJECTIVES.filter(valuesEnds).map(({ name }) => name);
