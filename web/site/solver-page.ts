/** Ties the app to the things of which a page has only one: storage, address, keys, drop and paste. */

import { announcer } from '../embed/events';
import { inFrame } from '../embed/frame';
import { asLinked, isLinked, type Opened, openFragment } from '../embed/source';
import { GROUND_STATION } from '../examples/lifelike-throughput';
import { Session } from '../session/session';
import { type State, stateOf } from '../session/state';
import { isOwnReload, keepInAddress } from './address';
import { App } from './app';
import { keepSaved } from './autosave';
import { takeFiles, takeKeys } from './page-input';
import { load, loadDisplaced, loadVisit, sameInstance, saveVisit } from './storage';

const FIRST = stateOf(GROUND_STATION.instance, GROUND_STATION.algorithm);

async function firstState(stored: State | null): Promise<Opened> {
  // The tab's own copy can be a keystroke ahead of the address.
  const reloaded = !inFrame && isOwnReload();
  const visit = reloaded && loadVisit();
  if (visit) return asLinked({ state: visit, notes: [] });
  const linked = reloaded && stored ? null : await openFragment(location.hash);
  if (linked && !inFrame) saveVisit(linked.state);
  return linked ?? { state: stored ?? FIRST, notes: [] };
}

/** Lets Undo lead from a link back to the reader's own work, on this visit or a later one. */
function offerOwnWork(app: App, stored: State | null): void {
  const { session } = app;
  const visiting =
    isLinked(session.state.instance) && stored && !sameInstance(stored, session.state);
  const displaced = loadDisplaced();
  if (displaced && !sameInstance(displaced, stored ?? session.state)) session.follow(displaced);
  if (!visiting) return;
  session.follow(stored);
  if (!sameInstance(stored, FIRST)) app.ownWork = { state: stored, document: session.document };
}

/** Rejects where the address holds a link that cannot be opened. */
export async function startSolverPage(input: HTMLInputElement): Promise<HTMLElement> {
  const stored = inFrame ? null : load();
  const { state, notes } = await firstState(stored);
  const session = new Session(state, notes);
  const app = Object.assign(new App(), { session });
  session.addEventListener('solved', announcer(document, 'slotwise-result'));
  session.addEventListener('solved', () => {
    const { name } = session.state.instance;
    document.title = name ? `${name} · Slotwise` : 'Slotwise';
  });
  app.addEventListener('score', announcer(document, 'slotwise-score'));
  takeFiles(app, input);
  takeKeys(app);
  // In a frame, the reader's own saved work and the host's history are left alone.
  app.classList.toggle('framed', inFrame);
  if (inFrame) return app;
  offerOwnWork(app, stored);
  keepSaved(app);
  keepInAddress(session, (message) => {
    app.message = message;
  });
  return app;
}
