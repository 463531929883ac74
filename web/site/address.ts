/**
 * Keeps the state in the address, so that it is always a link. Each instance that is opened gets an
 * entry in the browser's history; an edit replaces the entry in hand.
 */
import { openFragment } from '../embed/source';
import { packLink } from '../formats/link';
import type { Session } from '../session/session';
import type { State } from '../session/state';
import { messageOf } from '../support/errors';

const PAUSE_MS = 300;
/** Past these, packing on every change would be felt, and Share makes the link instead. */
const MOST_JOBS = 1000;
const LONGEST_FRAGMENT = 30_000;

/** Whether the entry in hand was written by this page, and not typed or followed. */
const isOwnEntry = () => typeof history.state?.slotwise === 'string';

/** An entry that is rewritten while a reload is under way loses its state, so the tab is told too. */
const LEFT_OWN_ENTRY = 'slotwise.left-own-entry';

/** Notes for the tab's next page whether this one left an entry of its own. Gives the last note. */
function swapNote(own: boolean): boolean {
  try {
    const last = sessionStorage.getItem(LEFT_OWN_ENTRY) === 'true';
    sessionStorage.setItem(LEFT_OWN_ENTRY, String(own));
    return last;
  } catch {
    return false;
  }
}

/** Whether this is a reload of an address that the page wrote itself. Ask once, on arrival. */
export function isOwnReload(): boolean {
  const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return (swapNote(false) || isOwnEntry()) && arrival?.type === 'reload';
}

function addressOf(state: State): string {
  const { jobs, edges } = state.instance;
  const fragment = (jobs ?? edges ?? []).length > MOST_JOBS ? '' : packLink(state);
  const hash = fragment && fragment.length <= LONGEST_FRAGMENT ? `#${fragment}` : '';
  return location.pathname + location.search + hash;
}

export function keepInAddress(session: Session, complain: (message: string) => void): void {
  /** The state of each entry, since a large one is not in its address. */
  const entries = new Map<string, State>();
  let { state, document: opened } = session;
  let entry = '';
  let timer: ReturnType<typeof setTimeout> | undefined;

  const write = (method: 'pushState' | 'replaceState', address: () => string) => {
    try {
      history[method]({ slotwise: entry }, '', address());
    } catch {
      // A sandboxed frame may not change its address.
    }
  };
  const beginEntry = (method: 'pushState' | 'replaceState', address: () => string) => {
    entry = `${Math.random()}`;
    entries.set(entry, state);
    write(method, address);
  };
  const flush = () => {
    if (timer !== undefined) write('replaceState', () => addressOf(state));
    clearTimeout(timer);
    timer = undefined;
  };

  beginEntry('replaceState', () => location.href);
  let following = false;
  session.addEventListener('change', () => {
    if (session.state === state) return;
    const fresh = session.document !== opened;
    if (fresh) flush();
    ({ state, document: opened } = session);
    if (following) return;
    if (fresh) return beginEntry('pushState', () => addressOf(state));
    entries.set(entry, state);
    timer ??= setTimeout(flush, PAUSE_MS);
  });

  addEventListener('pagehide', () => swapNote(isOwnEntry()));
  addEventListener('popstate', async () => {
    clearTimeout(timer);
    timer = undefined;
    const { href, hash } = location;
    const known = entries.get(history.state?.slotwise);
    try {
      const next = known ? { state: known, notes: [] } : await openFragment(hash);
      if (location.href !== href) return;
      following = true;
      if (next) session.replace(next.state, next.notes);
      following = false;
      if (known) entry = history.state.slotwise;
      else beginEntry('replaceState', () => href);
      complain('');
    } catch (error) {
      complain(`The link was not opened. ${messageOf(error)}`);
    }
  });
}
