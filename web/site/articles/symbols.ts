/** The symbols that the pseudocode, the steps and the pictures use. A test finds any that is missing. */
export const SYMBOLS: [symbols: string, meaning: string][] = [
  ['n, i, j', 'The number of jobs, and a job or an iteration by its number.'],
  [
    'w, c, h',
    "A job's weight, cost and height. On a block, “w 5, c 3” is a weight of 5 at a cost of 3.",
  ],
  [
    'p',
    "A job's length. In the dual for coverage, the price of a covered stretch; in the table for intervals, p(j) is the last job that ends by j's start.",
  ],
  ['t', 'The time that the algorithm has reached.'],
  ['B', 'The budget.'],
  ['λ', 'A price on each unit of cost: a job then counts as w − λc.'],
  ['S', 'A set of jobs or edges that the algorithm has chosen. S₁, S₂ and so on are several.'],
  ['ε', 'The accuracy, which is a setting: a smaller one takes longer, and gives a better ratio.'],
  ['β', 'How many times heavier a job must be than those that it pushes out.'],
  ['δ', 'The share of the capacity from which a job counts as large.'],
  [
    'k, q',
    'Parameters that set how many jobs a block of time holds. In the dual for coverage, q is the price of a gap; in fewest machines, k is a count of machines.',
  ],
  ['y', 'In the dual for coverage, what a job pays for the gaps that it could cover.'],
  ['x, I', 'x(I, j) is the fraction of job j that an LP puts in the interval I.'],
  [
    'z',
    "The peak load: the most that runs at one instant, counted in jobs or in an LP's fractions.",
  ],
  [
    'T, m',
    'T is a stretch of time, and m(T) the machines that an LP proves to be needed by the jobs inside it. For makespan, T is a limit on the load and m the number of machines.',
  ],
  [
    'LP1, LP3',
    'The names of two LPs in the paper on fewest machines. LP1 splits the jobs for the least peak load. LP3 adds that a stretch T leaves only z − m(T) for intervals that run right across it.',
  ],
  ['C̄', "A job's completion time in an LP, which need not be that of any schedule."],
  [
    'α',
    "A share from 0 to 1. A job's α-point is the time at which that share of it is done in a preemptive schedule.",
  ],
  ['τ', 'The end of an interval of time, in a series that doubles: 1, 2, 4 and so on.'],
  ['ρ', 'The factor by which a batch of jobs may overrun the time that it was picked for.'],
  ['D', 'The table of a dynamic program: the most weight that some jobs can reach in a stretch.'],
  ['e', "Euler's number, 2.718; 1 − 1/e is 0.632."],
  ['Σ, ⌈ ⌉, ←', 'A sum; rounding up; and “becomes”.'],
];
