/** Random instances for the property tests, which are seeded here once and for all. */
import fc from 'fast-check';

fc.configureGlobal({ seed: 20_260_313 });

const whole = (min, max) => fc.integer({ min, max });
const some = (shape) => fc.record(shape, { requiredKeys: [], noNullPrototype: true });
const all = (shape) => fc.record(shape, { noNullPrototype: true });

/** A line break reads back as "\n" whichever it was, and a zero byte not at all. */
const anyName = fc
  .oneof(
    fc.string({ maxLength: 5 }),
    fc.string({ unit: 'grapheme', maxLength: 4 }),
    fc.constantFrom(
      '=1+1',
      '+1',
      '-x',
      '@a',
      "'=1",
      "'t Hof",
      '007',
      '7',
      '1e3',
      'Total',
      'id',
      'length',
      '# name: x',
      'a,"b"\nc',
      'a;=b',
      ' a ',
      '\t=1',
      '__proto__',
      'none',
      '---',
      'Machine 2',
      'Mill (h)',
      'a b',
      '```',
      'sep=;',
      '1,5',
      'TRUE',
    ),
  )
  .filter((name) => !/[\r\0]/.test(name));

const anyIds = (count) =>
  fc.uniqueArray(fc.oneof(anyName, whole(-2, 9)), {
    minLength: count,
    maxLength: count,
    selector: String,
  });

function anyTiming(machines, amount, time = amount, length = amount) {
  const each = (value) =>
    machines > 1
      ? fc.oneof(value, fc.array(value, { minLength: machines, maxLength: machines }))
      : value;
  const window = fc
    .tuple(
      all({ release: each(time(0, 4)), deadline: each(time(5, 12)) }),
      some({
        length: each(fc.option(length(0, 6))),
        weight: each(amount(0, 9)),
        cost: amount(0, 9),
      }),
    )
    .map(([bounds, rest]) => ({ ...bounds, ...rest }));
  const placed = fc
    .tuple(window, some({ machine: whole(0, machines - 1) }))
    .map(([timing, where]) => ({ ...timing, ...where }));
  return fc.oneof(
    window,
    all({
      intervals: fc.array(fc.tuple(time(0, 4), time(5, 9)), { minLength: 1, maxLength: 3 }),
      weight: amount(0, 9),
    }),
    all({
      windows: fc.array(placed, { minLength: 1, maxLength: 3 }),
      weight: amount(0, 9),
      height: amount(0, 3),
    }),
  );
}

const thousandths = (min, max) =>
  fc.oneof(
    whole(min, max),
    whole(min * 1000, max * 1000).map((n) => n / 1000),
  );
const hour = (min, max) => whole(min, max).map((h) => `${String(h).padStart(2, '0')}:30`);
const date = (min, max) => hour(min, max).map((time) => `2026-03-29T${time}+01:00`);
const minutes = (min, max) => whole(min * 60, max * 60).map((n) => `${n} min`);

const withIds = (items) =>
  anyIds(items.length).map((ids) => items.map((item, i) => ({ id: ids[i], ...item })));

/** Uses every field, with any names, and each way to write a time. */
export const anyInstance = fc.oneof(
  fc
    .tuple(whole(1, 3), fc.constantFrom([], [hour, minutes], [date, minutes]))
    .chain(([machines, times]) =>
      all({
        name: anyName,
        machines: fc.oneof(
          fc.constant(machines),
          fc.uniqueArray(anyName, { minLength: machines, maxLength: machines }),
        ),
        capacity: thousandths(1, 3),
        budget: fc.oneof(
          thousandths(0, 20),
          fc.array(thousandths(0, 20), { minLength: machines, maxLength: machines }),
        ),
        jobs: fc.array(anyTiming(machines, thousandths, ...times), { maxLength: 5 }).chain(withIds),
      }),
    ),
  fc
    .array(all({ length: thousandths(0, 9), release: whole(0, 9) }), { maxLength: 5 })
    .chain(withIds)
    .map((jobs) => ({
      objective: 'completion',
      preemptive: true,
      jobs: jobs.map((job, i) => ({
        ...job,
        after: jobs.slice(Math.max(0, i - 2), i).map(({ id }) => id),
      })),
    })),
  fc
    .array(
      anyIds(2).chain(([from, to]) =>
        all({ from: fc.constant(from), to: fc.constant(to), weight: thousandths(0, 9) }),
      ),
      { maxLength: 4 },
    )
    .chain(withIds)
    .map((edges) => ({ objective: 'matching', budget: 2, edges })),
);

/** Small enough for `exact` to finish at once, and always feasible. */
export function smallInstance(objective) {
  const job = fc
    .tuple(whole(0, 8), whole(1, 4), whole(0, 4), whole(1, 9))
    .map(([release, length, slack, weight]) => ({
      release,
      length,
      ...(objective !== 'completion' && { deadline: release + length + slack }),
      ...((objective === 'throughput' || objective === 'completion') && { weight }),
    }));
  return all({
    objective: fc.constant(objective),
    machines: whole(1, objective === 'machines' ? 1 : 2),
    jobs: fc.array(job, { minLength: 1, maxLength: 5 }),
  });
}
