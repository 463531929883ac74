/** An algorithm's steps in outline, with the current line lit; and its other texts. */
import { css, html, nothing } from 'lit';
import type { AlgorithmInfo } from '../../engine/types';
import { formula } from '../common/formula';

const KEYWORD = /^(for each|for every|for|while|if|else if|else|otherwise|repeat|until|return)\b/;

export const pseudocodeStyles = css`
  .code { padding: 0; list-style: none; font-size: 14px; line-height: 1.35; }
  .code li { margin: 0 -6px; padding: 5px 6px 5px calc(4px + var(--depth) * 16px); border-left: 3px solid transparent; border-radius: 6px; }
  .code li[aria-current] { border-color: var(--accent); background: var(--accent-wash); }
`;

export function codeLine(line: string) {
  const text = line.trimStart();
  const keyword = KEYWORD.exec(text)?.[0] ?? '';
  return html`<b>${keyword}</b>${formula(text.slice(keyword.length))}`;
}

export function pseudocode({ pseudocode: lines }: AlgorithmInfo, lit: number | null) {
  return html`<ol class="code" aria-label="Steps">${lines.map((line, index) => {
    return html`<li style="--depth: ${(line.length - line.trimStart().length) / 2}" aria-current=${index === lit ? 'step' : nothing}
      >${codeLine(line)}</li>`;
  })}</ol>`;
}

export const citation = ({ source }: AlgorithmInfo) =>
  source
    ? html`${source.authors}, <cite>${source.title}</cite> (${source.venue}, ${source.year}), ${source.section}.`
    : nothing;

/** What `worstCase` is, for the button that opens it. */
export function worstCaseName({ worstCaseKind }: AlgorithmInfo): string {
  if (worstCaseKind === 'lp-gap') return "the example of its LP's gap";
  return worstCaseKind === 'erratum' ? 'the counterexample' : 'its worst case';
}
