/** Grouping, and remembering what was worked out. */

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Remembers what `compute` gave for each key, for as long as the key lives. */
export function cached<K extends object, Rest extends unknown[], V>(
  compute: (key: K, ...rest: Rest) => V,
): (key: K, ...rest: Rest) => V {
  const values = new WeakMap<K, V>();
  return (key, ...rest) => {
    if (!values.has(key)) values.set(key, compute(key, ...rest));
    return values.get(key) as V;
  };
}

/** Remembers what `compute` gave last, for as long as it is asked the same. */
export function latest<Args extends unknown[], V>(compute: (...args: Args) => V) {
  let last: { args: Args; value: V } | undefined;
  return (...args: Args): V => {
    if (!last?.args.every((arg, at) => arg === args[at])) last = { args, value: compute(...args) };
    return last.value;
  };
}
