import { parse } from '../../../web/formats/parse';

export const lines = (...rows) => `${rows.join('\n')}\n`;

export async function jobsOf(source, options?) {
  return (await parse(source, options)).instance.jobs;
}

/** The error that a call rejects with. */
export function faultOf(call: Promise<unknown>) {
  return call.then(
    (answer) => Promise.reject(new Error(`Expected a refusal, got ${JSON.stringify(answer)}`)),
    (error) => error,
  );
}

export async function messageOf(source, options?) {
  const error = await faultOf(parse(source, options));
  if (error.name !== 'SlotwiseError') throw error;
  return error.message;
}
