/** Turns what an element or an address says into a state. */

import { loadExample } from '../examples/load';
import { isLink, readLink } from '../formats/link';
import { type Instance, type ParseOptions, parse, SlotwiseError } from '../library/index';
import { checkedState, type State, stateOf } from '../session/state';

export interface Opened {
  state: State;
  /** What the reader of the file had to say. */
  notes: string[];
  /** The note, if any, that says that the table may mean another problem. */
  doubt?: string;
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

export async function openContent(
  content: string | ArrayBuffer,
  reading?: ParseOptions,
): Promise<Opened> {
  const { instance, warnings, understood } = await parse(content, reading);
  const unsettled = understood?.repeats?.settled === false;
  const doubt = unsettled ? warnings.find((warning) => warning.includes('--rows')) : undefined;
  return { ...opened(instance, warnings), doubt };
}

/** The address that the browser asks for. */
function resolved(url: string): string {
  try {
    return new URL(url, document.baseURI).href;
  } catch {
    return url;
  }
}

export async function openUrl(url: string, reading?: ParseOptions): Promise<Opened> {
  if (url.includes('#') && isLink(url.slice(url.indexOf('#')))) return openLink(url);
  const address = url.startsWith('data:') ? 'The file inside this page' : resolved(url);
  const mend = /^(\w+:|\/)/.test(url)
    ? 'Check the address.'
    : `"${url}" counts from the address of this page, not from its source file.`;
  const response = await fetch(url).catch(() => {
    throw new SlotwiseError(
      `${address} could not be fetched. A file on another site needs a CORS header, and a page on disk can fetch none: put the instance in the page or in a link.`,
    );
  });
  if (!response.ok)
    throw new SlotwiseError(
      `${address} could not be fetched: the server said ${response.status}. ${mend}`,
    );
  const content = await response.arrayBuffer();
  // Development servers and login walls answer any address with a page.
  if (/^\s*<!doctype html/i.test(new TextDecoder().decode(content.slice(0, 200))))
    throw new SlotwiseError(`${address} is a web page, not an instance. ${mend}`);
  return openContent(content, reading);
}

/** For `#v1.…`, `#example=ID` and `#src=URL`; `null` for a fragment that is none of these. */
export async function openFragment(hash: string, reading?: ParseOptions): Promise<Opened | null> {
  const [, kind, value = ''] = /^#(example|src)=(.*)$/s.exec(hash) ?? [];
  if (kind === 'example') return asLinked(await openExample(value));
  // An address with a slash in it is as it was typed; one without may have been encoded whole.
  if (kind === 'src')
    return asLinked(
      await openUrl(value.includes('/') ? value : decodeURIComponent(value), reading),
    );
  return /^#v(\d|$)/.test(hash) ? openLink(decodeURIComponent(hash)) : null;
}
