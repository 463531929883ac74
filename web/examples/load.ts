/** The way to any example by its id: a lifelike one, or one of the solver's families. */
import { example, examples, type Instance, type Params } from '../library/index';
import { NAMED } from './lifelike';

export interface ExampleRequest {
  id: string;
  params?: Params;
  /** In place of the example's own. */
  algorithm?: string;
}

export async function loadExample({
  id,
  params,
  algorithm,
}: ExampleRequest): Promise<{ instance: Instance; algorithm: string }> {
  const named = NAMED.find((each) => each.id === id);
  if (named) return { instance: named.instance, algorithm: algorithm ?? named.algorithm };
  const instance = await example(id, params);
  const info = (await examples()).find((each) => each.id === id);
  return {
    instance: { name: info?.title, ...instance },
    algorithm: algorithm ?? info?.algorithm ?? 'auto',
  };
}
