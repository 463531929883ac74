/** The three ways to put a state in another page, as HTML. Names stay text in each. */

import { packLink } from '../formats/link';
import { type State, stateOf } from '../session/state';
import { escapeMarkup } from '../support/markup';
import { USUAL_HEIGHT } from './styles';

export interface Look {
  panels: string;
  theme: string;
}

/** Inside a script element, only `<` can end the script or start a comment. */
const scriptData = (value: unknown) => JSON.stringify(value).replaceAll('<', '\\u003c');
const scriptCode = (code: string) => code.replace(/<(?=!--|\/?script)/gi, '\\x3c');

function attributes(state: State, { panels, theme }: Look): string {
  const usual = stateOf(state.instance);
  const unusual = (key: 'seed' | 'epsilon' | 'timeLimit' | 'mode' | 'step') =>
    state[key] === usual[key] ? '' : state[key];
  return Object.entries({
    algorithm: state.algorithm,
    params: Object.entries(state.params)
      .map(([name, value]) => `${name}=${value}`)
      .join(' '),
    seed: unusual('seed'),
    epsilon: unusual('epsilon'),
    'time-limit': unusual('timeLimit'),
    mode: unusual('mode'),
    step: unusual('step'),
    exercise: state.exercise ?? '',
    optimum: state.hideOptimum ? 'hidden' : '',
    panels,
    theme,
  })
    .filter(([, value]) => value !== '')
    .map(([name, value]) => ` ${name}="${escapeMarkup(value)}"`)
    .join('');
}

/** Without the author's own answers to an exercise. */
const linkTo = (state: State) => packLink({ ...state, attempt: undefined, guesses: undefined });

/**
 * A link passes through any site generator, where inline JSON may not. Only a link holds the plan
 * on show, and the owner's headers.
 */
const element = (state: State, look: Look, asJson: boolean) =>
  asJson && state.mode !== 'plan'
    ? `<slot-wise${attributes(state, look)}>
  <script type="application/json">${scriptData(state.instance)}</script>
</slot-wise>`
    : `<slot-wise link="${linkTo(state)}"${attributes(state, look)}></slot-wise>`;

const titleOf = ({ instance }: State) => escapeMarkup(instance.name || 'Slotwise');

/** `site` is the address of any page of the site. */
export function elementSnippet(state: State, look: Look, site: string, asJson = false): string {
  // The div keeps Markdown from taking the element for a part of a paragraph.
  return `<script src="${escapeMarkup(new URL('slotwise.js', site))}"></script>\n<div>${element(state, look, asJson)}</div>`;
}

export function iframeSnippet(state: State, look: Look, site: string): string {
  const query = new URLSearchParams(Object.entries(look).filter(([, value]) => value));
  const address = `${new URL('embed.html', site)}?${query}#${linkTo(state)}`;
  return `<iframe src="${escapeMarkup(address)}" title="${titleOf(state)}" width="100%" height="${USUAL_HEIGHT}" style="border: 0" sandbox="allow-scripts" allow="fullscreen"></iframe>`;
}

/** `scripts` are the texts of the site's own scripts. */
export function singleFile(state: State, look: Look, scripts: string[]): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${titleOf(state)}</title>
<body id="saved" style="max-width: 1400px; margin: auto; padding: 0 12px; background: var(--page); color: var(--ink)">
<main>
<h1 style="font-size: 20px">${titleOf(state)}</h1>
${element(state, look, true)}
<p style="font-size: 12px">Made with Slotwise, free software under the GNU GPL 3 or later.</p>
</main>
${scripts.map((code) => `<script>${scriptCode(code)}</script>`).join('\n')}
</html>
`;
}
