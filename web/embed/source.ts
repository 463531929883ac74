/** Turns what an element or an address says into a state. */

import { loadExample } from '../examples/load';
import { isLink, readLink } from '../formats/link';
import { type Instance, parse, SlotwiseError } from '../library/index';
import { checkedState, type State, stateOf } from '../session/state';

export interface Opened {
  state: State;
  /** What the reader of the file had to say. */
  notes: string[];
}

const linked = new WeakSet<Instance>();

/** Whether an instance is still just as a link gave it. */
export const isLinked = (instance: Instance) => linked.has(instance);

export function asLinked(opened: Opened): Opened {
  linked.add(opened.state.instance);
  return opened;
}

export function openLink(link: string): Opened {
  const state = checkedState(readLink(link));
  if (!state)
    throw new SlotwiseError('This link holds no instance that can be shown. Ask for it again.');
  return asLinked({ state, notes: [] });
}

const opened = (instance: Instance, notes: string[], algorithm?: string): Opened => {
  const state = checkedState(stateOf(instance, algorithm));
  if (state) return { state, notes };
  throw new SlotwiseError(
    'This is no instance: it needs a known "objective", and "jobs" as a list of objects.',
  );
};

export async function openExample(id: string): Promise<Opened> {
  const { instance, algorithm } = await loadExample({ id });
  return opened(instance, [], algorithm);
}

export async function openContent(content: string | ArrayBuffer): Promise<Opened> {
  const { instance, warnings } = await parse(content);
  return opened(instance, warnings);
}

export async function openUrl(url: string): Promise<Opened> {
  if (url.includes('#') && isLink(url.slice(url.indexOf('#')))) return openLink(url);
  const response = await fetch(url).catch(() => {
    throw new SlotwiseError(
      `${url} could not be fetched. A file on another site needs a CORS header, and a page on disk can fetch none: put the instance in the page or in a link.`,
    );
  });
  if (!response.ok)
    throw new SlotwiseError(
      `${url} could not be fetched: the server said ${response.status}. Check the address.`,
    );
  return openContent(await response.arrayBuffer());
}

/** For `#v1.…`, `#example=ID` and `#src=URL`; `null` for a fragment that is none of these. */
export async function openFragment(hash: string): Promise<Opened | null> {
  const [, kind, value = ''] = /^#(example|src)=(.*)$/s.exec(hash) ?? [];
  if (kind === 'example') return asLinked(await openExample(value));
  // An address with a slash in it is as it was typed; one without may have been encoded whole.
  if (kind === 'src')
    return asLinked(await openUrl(value.includes('/') ? value : decodeURIComponent(value)));
  return /^#v(\d|$)/.test(hash) ? openLink(decodeURIComponent(hash)) : null;
}
