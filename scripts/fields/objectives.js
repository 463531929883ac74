/**
 * The objectives, in the order of the enum in `src/model/objective.hpp`. `npm run fields` copies
 * what the core, the page, the command and the manual need of each.
 *
 * - `like`: it treats a field as that objective does, unless the field in `table.js` names it.
 *   Those that come down to `completion` value the jobs' ends, and need no deadlines.
 * - `runs`, `aim`: for the manual and the schema.
 * - `unit`: of its value: `machines`, `weight`, `time` or `weighted_time`.
 * - `notation`: Graham's third field; a second entry is for weights that differ.
 * - `words`: see `ObjectiveWords` in `web/formats/objective-facts.ts`.
 * - `guide`: its paragraphs in the site's guide.
 */
export const OBJECTIVES = [
  {
    name: 'throughput',
    runs: "some jobs, within each machine's capacity",
    aim: 'the greatest total weight',
    maximises: true,
    unit: 'weight',
    notation: ['Σ (1 − U_j)', 'Σ w_j(1 − U_j)'],
    words: {
      name: 'Throughput',
      goal: 'Finish the most work on time',
      brief: 'most jobs on time',
      quantity: 'Weight finished',
      meaning: 'total weight of the chosen jobs',
      summary: '{placed} of {all} scheduled',
      headline: ['{some}', ', worth ', '{value}'],
      unbeaten: 'No plan is worth more',
    },
    guide: [
      'There is more work than time. Each job has a length and a window in which it must run, or a few to choose from, and a machine runs one job at a time. Choose the jobs to run, and when, so that their weights sum to as much as possible; with equal weights, that is as many jobs as possible.',
      'Jobs may also have costs, which must stay within a budget, or heights, which let several share a machine up to its capacity.',
    ],
  },
  {
    name: 'coverage',
    runs: 'some jobs, which may overlap',
    aim: 'the most time covered, added up over the machines',
    maximises: true,
    unit: 'time',
    notation: ['max covered time'],
    words: {
      name: 'Coverage',
      goal: 'Cover as much time as possible',
      brief: 'most time covered',
      quantity: 'Time covered',
      meaning: 'time covered',
      summary: '{placed} of {all} scheduled, covering {value}',
      headline: ['{some}', ', covering ', '{value}'],
      unbeaten: 'No plan covers more',
    },
    guide: [
      'Here jobs may overlap, and what counts is the time during which at least one of them is running. Slide each job inside its window so as to leave as little time uncovered as possible. An hour covered twice counts once.',
      'With a budget, each job has a cost, and only some can be afforded.',
    ],
  },
  {
    name: 'completion',
    runs: 'every job',
    aim: 'the least sum of weight × end',
    unit: 'weighted_time',
    notation: ['Σ C_j', 'Σ w_j C_j'],
    words: {
      name: 'Completion time',
      goal: 'Finish every job early',
      brief: 'every job done early',
      quantity: 'Sum of weight × end',
      meaning: 'sum of weight × end',
      summary: '{all} scheduled; weight × end sums to {value}',
      headline: ['{all}', ', done by ', '{done}', '; weight × end sums to {value}'],
      unbeaten: 'No plan has a smaller sum',
    },
    guide: [
      "Every job must run, and each would like to end early. Multiply each job's end by its weight, and make the sum as small as possible; with equal weights, that is the least average wait.",
      'Short, heavy jobs should go first. It gets hard when jobs arrive over time, wait for one another, or take a different time on each machine.',
    ],
  },
  {
    name: 'machines',
    runs: 'every job, inside one of its windows',
    aim: 'the fewest identical machines',
    unit: 'machines',
    notation: ['min m'],
    words: {
      name: 'Fewest machines',
      goal: 'Use the fewest machines',
      brief: 'fewest machines',
      quantity: 'Machines used',
      meaning: 'machines needed',
      summary: '{all} scheduled on {value}',
      headline: ['{all}', ' on ', '{value}'],
      unbeaten: 'No plan needs fewer',
    },
    guide: [
      'Every job must run inside its window, and machines can be hired as needed. Use as few as possible.',
      'Once the start times are fixed, the machines needed are the most jobs that run at one instant: the peak of the load curve. So the task is to slide the jobs until that peak is low.',
    ],
  },
  {
    name: 'matching',
    runs: 'some edges, no two with an end in common',
    aim: 'the greatest total weight',
    maximises: true,
    unit: 'weight',
    notation: ['max Σ w_e'],
    words: {
      name: 'Matching',
      goal: 'Make the best pairs',
      brief: 'best pairs',
      quantity: 'Weight matched',
      meaning: 'total weight of the chosen edges',
      summary: '{placed} of {all} chosen',
      headline: ['{some}', ', worth ', '{value}'],
      unbeaten: 'No pairing is worth more',
    },
    guide: [
      'There is no time here. Each edge joins two things that could be paired, and has a weight and a cost. Choose edges, no two sharing an end, of the most weight that the budget allows.',
      'It is the plainest setting for the method that also schedules on a budget: put a price λ on cost, solve without the budget, and search for the right price.',
    ],
  },
  {
    name: 'makespan',
    like: 'completion',
    runs: 'every job',
    aim: 'the earliest end of the last job',
    unit: 'time',
    notation: ['C_max'],
    words: {
      name: 'Makespan',
      goal: 'Finish everything soonest',
      brief: 'all done soonest',
      quantity: 'End of the last job',
      meaning: 'end of the last job',
      summary: '{all} scheduled; the last ends after {value}',
      headline: ['{all}', ', done by ', '{done}'],
      unbeaten: 'No plan ends sooner',
    },
    guide: [
      'Every job must run, and all that counts is when the last one ends. Share the jobs among the machines, and order them, so that this is as soon as possible.',
      'On one machine any order would do, but for releases and changeovers. On two it is already as hard as splitting numbers into equal halves.',
    ],
  },
  {
    name: 'tardiness',
    like: 'completion',
    runs: 'every job',
    aim: 'the least sum of weight × the time by which a job is late',
    unit: 'weighted_time',
    notation: ['Σ T_j', 'Σ w_j T_j'],
    words: {
      name: 'Tardiness',
      goal: 'Be least late in all',
      brief: 'least lateness in all',
      quantity: 'Sum of weight × time late',
      meaning: 'sum of weight × time late',
      summary: '{all} scheduled; weight × time late sums to {value}',
      headline: ['{late} of {all} late', ', by ', '{delay} in all', '{weighted}'],
      unbeaten: 'No plan is less late',
    },
    guide: [
      'Every job must run, and its deadline is a due date: it may end later, at a price. Multiply the time by which each job is late by its weight, and make the sum as small as possible. Ending early earns nothing.',
    ],
  },
  {
    name: 'lateness',
    like: 'completion',
    runs: 'every job',
    aim: 'the least time by which the latest job is late',
    unit: 'time',
    notation: ['T_max'],
    words: {
      name: 'Lateness',
      goal: 'Keep the worst delay small',
      brief: 'least lateness at worst',
      quantity: 'Longest delay',
      meaning: 'longest time late',
      summary: '{all} scheduled; none is late by more than {value}',
      headline: ['{late} of {all} late', ', by at most ', '{value}'],
      unbeaten: 'No plan is less late',
    },
    guide: [
      'Every job must run, and its deadline is a due date. Only the job that is latest counts: make its delay as short as possible.',
      'On one machine with every job at hand, the earliest due date goes first. Releases make it hard.',
    ],
  },
];

/** Its name, then that of the objective that it is like, and so on. */
export function lineOf({ name, like }) {
  if (like === undefined) return [name];
  const model = OBJECTIVES.find((each) => each.name === like);
  if (!model) throw new Error(`The objective "${name}" is like "${like}", which is no objective.`);
  return [name, ...lineOf(model)];
}

/** Whether the value depends on when the jobs end, so that no deadline is binding. */
export const valuesEnds = (objective) => lineOf(objective).includes('completion');
