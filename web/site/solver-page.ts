/** Ties the app to the things of which a page has only one: storage, address, keys, drop and paste. */

import { announcer } from '../embed/events';
import { inFrame } from '../embed/frame';
import { type Opened, openFragment } from '../embed/source';
import { GROUND_STATION } from '../examples/lifelike-throughput';
import { Session } from '../session/session';
import { stateOf } from '../session/state';
import { historyKey } from '../views/common/keys';
import { isOwnEntry, keepInAddress } from './address';
import { App } from './app';
import { load, save } from './storage';

const SAVE_PAUSE_MS = 250;

const targetOf = (event: Event) => event.composedPath()[0] as Element;
const inDialog = (event: Event) =>
  event.composedPath().some((node) => node instanceof HTMLDialogElement);
const inText = (event: Event) =>
  targetOf(event).matches?.('textarea, input:not([type=range], [type=checkbox], [type=file])');

function keepSaved(app: App): void {
  const { session } = app;
  let saved = session.state;
  let warnedOf: object | undefined;
  let due = false;
  const flush = () => {
    due = false;
    if (saved === session.state) return;
    saved = session.state;
    if (save(saved) !== 'full' || warnedOf === session.document) return;
    warnedOf = session.document;
    app.message =
      'This instance is too large for the browser to keep through a reload. Export it to keep your edits.';
  };
  session.addEventListener('change', () => {
    // Writing a large instance out at each step would make playing stutter; leaving saves the step.
    const { state } = session;
    const keys = Object.keys(state) as (keyof typeof state)[];
    if (keys.every((key) => key === 'step' || state[key] === saved[key])) return;
    if (!due) setTimeout(flush, SAVE_PAUSE_MS);
    due = true;
  });
  addEventListener('pagehide', () => {
    // Leaving a cell is what commits the last keys typed in it.
    (document.activeElement as HTMLElement | null)?.blur();
    flush();
  });
}

function takeFiles(app: App, input: HTMLInputElement): void {
  const takeChosen = () => {
    const [file] = input.files ?? [];
    if (file) void app.openFile(file);
    // So that the same file, mended, can be chosen again.
    input.value = '';
  };
  input.addEventListener('change', takeChosen);
  takeChosen();
  app.addEventListener('pick-file', () => input.click());
  const mark = (on: boolean) => document.body.classList.toggle('dropping', on);
  document.addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    mark(true);
  });
  document.addEventListener('dragleave', () => mark(false));
  document.addEventListener('drop', (event) => {
    mark(false);
    const [file] = event.dataTransfer?.files ?? [];
    if (!file) return;
    event.preventDefault();
    void app.openFile(file);
  });
  document.addEventListener('paste', (event) => {
    if (event.defaultPrevented || inText(event) || inDialog(event)) return;
    // A spreadsheet puts a picture of the cells beside their text.
    const text = event.clipboardData?.getData('text/plain');
    const [file] = event.clipboardData?.files ?? [];
    if (text?.trim()) void app.openText(text);
    else if (file) void app.openFile(file);
  });
}

function takeKeys(app: App): void {
  document.addEventListener('keydown', (event) => {
    if (event.defaultPrevented || event.altKey || inText(event) || inDialog(event)) return;
    const player = app.workbench?.watch?.player;
    const onPage = targetOf(event) === document.body;
    const onPlayer = player !== undefined && event.composedPath().includes(player);
    if (event.ctrlKey || event.metaKey) {
      const travel = historyKey(event);
      if (!travel) return;
      app.session[travel]();
    } else if (
      event.key === ' ' &&
      (onPage || (onPlayer && targetOf(event).matches('input'))) &&
      player
    )
      player.toggle();
    else if (
      /^Arrow(Left|Right)$/.test(event.key) &&
      (onPage || (onPlayer && targetOf(event).matches('button')))
    )
      player?.stepBy(event.key === 'ArrowLeft' ? -1 : 1);
    else return;
    event.preventDefault();
  });
}

async function firstState(): Promise<Opened> {
  const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const stored = inFrame ? null : load();
  // The tab's own copy can be a keystroke ahead of the address.
  const reloaded = stored && arrival?.type === 'reload' && isOwnEntry();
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
