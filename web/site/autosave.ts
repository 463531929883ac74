/** Saves the state shortly after each change, and on leaving the page. */
import { isLinked } from '../embed/source';
import type { App } from './app';
import { displace, save, saveVisit } from './storage';

const SAVE_PAUSE_MS = 250;

export function keepSaved(app: App): void {
  const { session } = app;
  let saved = session.state;
  let warnedOf: object | undefined;
  let due = false;
  /** Whether a link has been opened since the reader's own work was last saved. */
  let visited = isLinked(saved.instance);
  const flush = () => {
    due = false;
    if (saved === session.state) return;
    saved = session.state;
    if (isLinked(saved.instance)) return saveVisit(saved);
    if (visited) displace(saved);
    visited = false;
    if (save(saved) !== 'full' || warnedOf === session.document) return;
    warnedOf = session.document;
    app.message =
      'This instance is too large for the browser to keep through a reload. Export it to keep your edits.';
  };
  session.addEventListener('change', () => {
    visited ||= isLinked(session.state.instance);
    // Writing a large instance out at each step, or each plan of a search, would stutter; leaving saves both.
    const { state } = session;
    const keys = Object.keys(state) as (keyof typeof state)[];
    const passing = session.outcome.activity === 'solving' ? ['step', 'plan'] : ['step'];
    if (keys.every((key) => passing.includes(key) || state[key] === saved[key])) return;
    if (!due) setTimeout(flush, SAVE_PAUSE_MS);
    due = true;
  });
  addEventListener('pagehide', () => {
    // Leaving a cell is what commits the last keys typed in it.
    (document.activeElement as HTMLElement | null)?.blur();
    flush();
  });
}
