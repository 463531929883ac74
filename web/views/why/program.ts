/** An LP: its formulas with their symbols, and its rows on this instance. */
import { css, html, nothing } from 'lit';
import type { Lp, LpConstraint, LpRow } from '../../engine/types';
import { leadOf, outcomeOf } from '../../results/lp-rows';
import { formula } from '../common/formula';
import { mathematics } from './mathematics';

export const programStyles = css`
  math { font: 16px 'Latin Modern Math', 'STIX Two Math', 'Cambria Math', Georgia, serif; }
  mi { font-style: italic; padding-inline: 0.03em; }
  mo.sum { font-size: 1.25em; }
  .formula { padding: 6px 10px; border-radius: 8px; }
  .formula.chosen { background: var(--accent-wash); }
  .formula .row { gap: 0 10px; margin-bottom: 2px; }
  dl { display: grid; grid-template-columns: auto 1fr; gap: 4px 10px; align-items: baseline; margin: 0; }
  dd { margin: 0; }
  .rows { max-height: 280px; overflow: auto; scrollbar-width: thin; }
  .rows h3 { padding: 6px 8px 2px; }
  .rows button {
    display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 3.5fr) auto; gap: 10px; align-items: baseline;
    width: 100%; min-height: 30px; padding: 4px 8px; border: 0; font-size: 14px; font-weight: 400; text-align: left;
    overflow-wrap: anywhere; outline-offset: -2px;
  }
  @container (max-width: 560px) {
    .rows button { grid-template-columns: minmax(0, 1fr) auto; gap: 0 10px; }
    .rows b + span { order: 1; grid-column: span 2; }
  }
  .rows sub { margin-right: 1px; }
`;

export function formulas(lp: Lp, chosen?: LpConstraint) {
  const constraint = (each: LpConstraint) =>
    html`<div class="formula ${each === chosen ? 'chosen' : ''}">
      <div class="row">${mathematics(each.formula)}<span class="hint">for ${formula(each.over)}</span></div>
      <p class="hint">${formula(each.meaning)}</p>
    </div>`;
  return html`<div>
      <div class="formula"><div class="row"><b>${lp.sense}</b>${mathematics(lp.objective)}</div></div>
      ${lp.constraints.map(constraint)}
    </div>
    <h3 class="caption">Symbols</h3>
    <dl>${Object.entries(lp.symbols).map(
      ([symbol, meaning]) =>
        html`<dt>${mathematics(symbol)}</dt><dd class="hint">${formula(meaning)}</dd>`,
    )}</dl>`;
}

export function rows(lp: Lp, chosen: LpRow | undefined, choose: (row: LpRow) => void) {
  const row = (each: LpRow, constraint: LpConstraint) =>
    html`<button aria-pressed=${each === chosen} @click=${() => choose(each)}>
      <b>${each.label}</b>
      <span>${each.terms.map((term, at) => html`${leadOf(term, at, '\u202f')}<i>${term.symbol}</i><sub>${term.index}</sub>`)}
        ${constraint.relation}&nbsp;${each.limit}</span>
      <span class="holds">${outcomeOf(each, constraint)}</span>
    </button>`;
  return html`<div class="rows" role="group" aria-label="The rows">${lp.constraints.map(
    (constraint) =>
      constraint.rows.length
        ? html`<h3 class="caption">For ${formula(constraint.over)}</h3>${constraint.rows.map((each) => row(each, constraint))}`
        : nothing,
  )}</div>`;
}
