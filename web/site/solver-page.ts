/** Ties the app to the things of which a page has only one: storage, address, keys, drop and paste. */

import { announcer } from '../embed/events';
import { inFrame } from '../embed/frame';
import { type Opened, openFragment } from '../embed/source';
import { GROUND_STATION } from '../examples/lifelike-throughput';
import { Session } from '../session/session';
import { stateOf } from '../session/state';
import { isOwnReload, keepInAddress } from './address';
import { App } from './app';
import { keepSaved } from './autosave';
import { takeFiles, takeKeys } from './page-input';
import { load, save } from './storage';

async function firstState(): Promise<Opened> {
  const stored = inFrame ? null : load();
  // The tab's own copy can be a keystroke ahead of the address.
  const reloaded = !inFrame && isOwnReload() && stored;
  const linked = reloaded ? null : await openFragment(location.hash);
  if (linked && !inFrame) save(linked.state, { tabOnly: true });
  return (
    linked ?? {
      state: stored ?? stateOf(GROUND_STATION.instance, GROUND_STATION.algorithm),
      notes: [],
    }
  );
}

/** Rejects where the address holds a link that cannot be opened. */
export async function startSolverPage(input: HTMLInputElement): Promise<HTMLElement> {
  const { state, notes } = await firstState();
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
  keepSaved(app);
  keepInAddress(session, (message) => {
    app.message = message;
  });
  return app;
}
