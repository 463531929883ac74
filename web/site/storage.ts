/** Keeps the page's state in the browser, so that a reload loses nothing. */
import { isRecord } from '../formats/timings';
import { checkedState, type State } from '../session/state';

/** A later format takes a key of its own, and goes on reading this one. */
const STORAGE_KEY = 'slotwise.page.v1';

/** The tab's own copy comes first, so that two tabs do not swap their work on a reload. */
const STORES = ['sessionStorage', 'localStorage'] as const;

function readState(text: string | null): State | null {
  let stored: unknown;
  try {
    stored = JSON.parse(text ?? '');
  } catch {
    return null;
  }
  return isRecord(stored) && stored.version === 1 ? checkedState(stored) : null;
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
export function save(state: State, { tabOnly = false } = {}): 'saved' | 'full' | 'unavailable' {
  const text = JSON.stringify({ version: 1, ...state });
  const outcomes = STORES.slice(0, tabOnly ? 1 : 2).map((store) => {
    try {
      window[store].setItem(STORAGE_KEY, text);
      return 'saved';
    } catch (error) {
      return (error as Error).name === 'QuotaExceededError' ? 'full' : 'unavailable';
    }
  });
  return outcomes.includes('saved') ? 'saved' : outcomes.includes('full') ? 'full' : 'unavailable';
}
