/** Keeps the page's state in the browser, so that a reload loses nothing. */
import { MODES, type State, stateOf } from '../views/state/state';
import { OBJECTIVES } from '../views/words';

/** A later format takes a key of its own, and goes on reading this one. */
export const STORAGE_KEY = 'slotwise.page.v1';

/** The tab's own copy comes first, so that two tabs do not swap their work on a reload. */
const STORES = ['sessionStorage', 'localStorage'] as const;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The instance may hold a slip in a cell, but must have the shape that the table shows. */
function hasShape(instance: unknown): instance is State['instance'] {
  if (!isRecord(instance) || !Object.hasOwn(OBJECTIVES, String(instance.objective ?? 'throughput')))
    return false;
  return [instance.jobs, instance.edges].every(
    (list) => list == null || (Array.isArray(list) && list.every(isRecord)),
  );
}

export function readState(text: string | null): State | null {
  let stored: unknown;
  try {
    stored = JSON.parse(text ?? '');
  } catch {
    return null;
  }
  if (!isRecord(stored) || stored.version !== 1 || !hasShape(stored.instance)) return null;
  const state = stateOf(
    stored.instance,
    typeof stored.algorithm === 'string' ? stored.algorithm : undefined,
  );
  for (const key of ['seed', 'epsilon', 'timeLimit', 'step'] as const) {
    const value = stored[key];
    if (typeof value === 'number' && value >= 0) state[key] = value;
  }
  if (isRecord(stored.params)) state.params = stored.params as State['params'];
  state.mode = MODES.find((mode) => mode === stored.mode) ?? state.mode;
  return state;
}

export function load(): State | null {
  for (const store of STORES) {
    try {
      const state = readState(window[store].getItem(STORAGE_KEY));
      if (state) return state;
    } catch {
      // A sandboxed frame, or a browser set to keep nothing: the page works without.
    }
  }
  return null;
}

/** `full`: there is storage, and the state is too large for it. */
export function save(state: State): 'saved' | 'full' | 'unavailable' {
  const text = JSON.stringify({ version: 1, ...state });
  const outcomes = STORES.map((store) => {
    try {
      window[store].setItem(STORAGE_KEY, text);
      return 'saved';
    } catch (error) {
      return (error as Error).name === 'QuotaExceededError' ? 'full' : 'unavailable';
    }
  });
  return outcomes.includes('saved') ? 'saved' : outcomes.includes('full') ? 'full' : 'unavailable';
}
