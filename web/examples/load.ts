/** The way to any example by its id: a lifelike one, or one of the solver's families. */
import { quote } from '../formats/words';
import {
  type ExampleInfo,
  example,
  examples,
  type Instance,
  type Params,
  SlotwiseError,
} from '../library/index';
import { NAMED } from './lifelike';

export interface ExampleRequest {
  id: string;
  params?: Params;
  /** In place of the example's own. */
  algorithm?: string;
}

/** The one that shares the largest part of its pairs of letters with what was typed. */
function nearest(typed: string, ids: string[]): string | undefined {
  const pairsOf = (id: string) => [...` ${id}`].map((letter, at) => letter + (id[at] ?? ' '));
  const pairs = new Set(pairsOf(typed.slice(0, 64).toLowerCase()));
  const likeness = (id: string) =>
    pairsOf(id).filter((pair) => pairs.has(pair)).length / (pairs.size + id.length);
  return ids.toSorted((a, b) => likeness(b) - likeness(a))[0];
}

async function familyOf(id: string): Promise<ExampleInfo> {
  const families = await examples();
  const family = families.find((each) => each.id === id);
  if (family) return family;
  const ids = [...NAMED, ...families].map((each) => each.id);
  throw new SlotwiseError(`There is no example ${quote(id)}. Did you mean "${nearest(id, ids)}"?`);
}

export async function loadExample({
  id,
  params,
  algorithm,
}: ExampleRequest): Promise<{ instance: Instance; algorithm: string }> {
  const named = NAMED.find((each) => each.id === id);
  if (named) return { instance: named.instance, algorithm: algorithm ?? named.algorithm };
  const family = await familyOf(id);
  return {
    instance: { name: family.title, ...(await example(id, params)) },
    algorithm: algorithm ?? family.algorithm,
  };
}
