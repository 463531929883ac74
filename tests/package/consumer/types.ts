import {
  algorithms,
  check,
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
export const ids: string[] = (await algorithms(instance)).map(({ id }) => id);
export const outcome: string = await parse(new Uint8Array(), { dateOrder: 'dmy' }).then(
  ({ warnings }) => warnings.join(),
  (error) => {
    if (error instanceof QuestionError) return error.question.kind;
    return error instanceof SlotwiseError ? error.kind : 'other';
  },
);

// @ts-expect-error There is no such objective.
await solve({ objective: 'makespan', jobs: [] });
// @ts-expect-error A value may be null.
result.value.toFixed();
