import { check, parse, solve } from 'slotwise';
import schema from 'slotwise/instance.schema.json' with { type: 'json' };

/** A table, so that the readers' own chunk has to load too. */
export async function solveTable() {
  const { instance } = await parse('id,deadline,length,weight\na,3,2,2\nb,3,2,5\nc,4,2,1');
  const result = await solve(instance, { algorithm: 'exact' });
  return { ...(await check(instance, result)), status: result.status, schema: schema.title };
}
