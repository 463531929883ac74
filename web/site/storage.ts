/** Keeps the page's state in the browser, so that a reload loses nothing. */
import { isRecord } from '../formats/timings';
import { checkedState, type State } from '../session/state';

/** A later format takes a key of its own, and goes on reading this one. */
const STORAGE_KEY = 'slotwise.page.v1';
const VISIT_KEY = 'slotwise.visit.v1';
/** The work whose place an edited link has taken. */
const DISPLACED_KEY = 'slotwise.displaced.v1';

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

type Store = (typeof STORES)[number];

/** A sandboxed frame, or a browser set to keep nothing, throws: the page works without. */
function attempt<T>(store: Store, use: (storage: Storage) => T): T | null {
  try {
    return use(window[store]);
  } catch {
    return null;
  }
}

const stateIn = (store: Store, key: string) =>
  attempt(store, (storage) => readState(storage.getItem(key)));

/** The reader's own work. */
export const load = () =>
  stateIn('sessionStorage', STORAGE_KEY) ?? stateIn('localStorage', STORAGE_KEY);

export const loadVisit = () => stateIn('sessionStorage', VISIT_KEY);

export const loadDisplaced = () => stateIn('localStorage', DISPLACED_KEY);

export const sameInstance = (a: State, b: State) =>
  JSON.stringify(a.instance) === JSON.stringify(b.instance);

const textOf = (state: State) => JSON.stringify({ version: 1, ...state });

/** Keeps what a link opened for this tab's reload, and leaves the reader's own work alone. */
export function saveVisit(state: State): void {
  attempt('sessionStorage', (storage) => {
    storage.removeItem(VISIT_KEY);
    storage.setItem(VISIT_KEY, textOf(state));
  });
}

/** Sets the stored work aside, before `next` takes its place. */
export function displace(next: State): void {
  const own = load();
  if (own && !sameInstance(own, next))
    attempt('localStorage', (storage) => storage.setItem(DISPLACED_KEY, textOf(own)));
}

/** `full`: there is storage, and the state is too large for it. */
export function save(state: State): 'saved' | 'full' | 'unavailable' {
  const text = textOf(state);
  attempt('sessionStorage', (storage) => storage.removeItem(VISIT_KEY));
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
