import {
  algorithms,
  check,
  type Explanation,
  explain,
  type Instance,
  parse,
  QuestionError,
  type Result,
  SlotwiseError,
  solve,
} from 'slotwise';

const instance: Instance = { machines: ['A', 'B'], jobs: [{ deadline: 3, length: [1, null] }] };
const result: Result = await solve(instance, {
  signal: AbortSignal.timeout(1000),
  onProgress: ({ seconds }) => seconds.toFixed(1),
});
export const valid: boolean = (await check(instance, result)).valid;
const plan: Instance = {
  ...instance,
  objective: 'makespan',
  hours: [{ start: '8:00', end: '17:00' }],
};
export const moved: Result['moved'] = (await solve(plan, { from: result })).moved;
export const why: Explanation = await explain(instance, result, 1, { timeLimit: 2 });
export const ids: string[] = (await algorithms(instance)).map(({ id }) => id);
export const outcome: string = await parse(new Uint8Array(), { dateOrder: 'dmy' }).then(
  ({ warnings }) => warnings.join(),
  (error) => {
    if (error instanceof QuestionError) return error.question.kind;
    return error instanceof SlotwiseError ? error.kind : 'other';
  },
);

// @ts-expect-error There is no such objective.
await solve({ objective: 'profit', jobs: [] });
// @ts-expect-error A value may be null.
result.value.toFixed();
