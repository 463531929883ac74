/** The Why mode: an algorithm's proof and its LP, on this instance. Fires `seek`, `choose` and `example`. */
import { html, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Fact, Lp, ProofLine } from '../../engine/types';
import { valuesOf } from '../../results/lp-rows';
import { boundText, valueText } from '../../results/wording';
import type { Outcome } from '../../session/solving';
import type { State } from '../../session/state';
import { clamp } from '../../support/numbers';
import { worstCaseName } from '../algorithm/pseudocode';
import { formula } from '../common/formula';
import { icon } from '../common/icons';
import { controls, tiles } from '../common/styles';
import { textOf, View } from '../common/view';
import { caseOf, factAt, plainScene, proofScene } from './focus';
import { formulas, programStyles, rows } from './program';
import { type Proved, Proving } from './proving';
import './why-picture';
import { whyStyles } from './why.styles';

const MOST_BUTTONS = 12;

@customElement('slotwise-why')
export class WhyView extends View {
  static override styles = [controls, tiles, whyStyles, programStyles];

  @property({ attribute: false }) state!: State;
  @property({ attribute: false }) outcome!: Outcome;
  /** Whether the reader may choose another algorithm or instance. */
  @property({ type: Boolean }) choosing = false;
  /** From 0. It outlasts an edit, which the state's step does not. */
  @state() private step = 0;
  @state() private chosen?: Fact;
  @state() private showsLp = false;
  private readonly proving = new Proving(this);

  protected override willUpdate(changed: PropertyValues<this>): void {
    const before = changed.get('state');
    if (before && before.algorithm !== this.state.algorithm) this.step = 0;
    if (changed.has('state') && this.state.step !== null) this.step = this.state.step - 1;
    void this.proving.follow(this.state, this.outcome);
  }

  /** Keeps the chosen row in view in its list. The page itself is never scrolled. */
  protected override updated(changed: PropertyValues): void {
    const row = this.renderRoot.querySelector('.rows [aria-pressed=true]');
    if (!changed.has('chosen') || !row?.parentElement) return;
    const [own, list] = [row.getBoundingClientRect(), row.parentElement.getBoundingClientRect()];
    row.parentElement.scrollTop +=
      Math.max(0, own.bottom - list.bottom) + Math.min(0, own.top - list.top);
  }

  /** Goes on or back by this many steps of the proof. */
  stepBy(by: number): void {
    const last = (this.proving.proved?.lines.length ?? 0) - 1;
    if (last >= 0) this.go(clamp(clamp(this.step, 0, last) + by, 0, last));
  }

  private go(step: number): void {
    this.step = step;
    this.showsLp = false;
    this.emit('seek', step + 1);
  }

  private readonly pick = (fact?: Fact) => {
    this.chosen = fact ?? this.chosen;
  };

  private cases({ cases }: ProofLine, shown: Fact) {
    if (cases.length < 2) return nothing;
    const choose = (event: Event) => this.pick(cases[Number(textOf(event))]);
    return html`<div class="row cases" role="group" aria-label="Cases">${
      cases.length > MOST_BUTTONS
        ? html`<select aria-label="Case" @change=${choose}>${cases.map((each, at) => html`<option value=${at} .selected=${live(each === shown)}>${each.label}</option>`)}</select>`
        : cases.map(
            (each) =>
              html`<button class="quiet" aria-pressed=${each === shown} @click=${() => this.pick(each)}>${each.label}</button>`,
          )
    }</div>`;
  }

  private worstCase() {
    const info = this.outcome.catalogue.find(({ id }) => id === this.state.algorithm);
    if (!info?.worstCase || !this.choosing) return nothing;
    return html`<button class="link" @click=${() => this.emit('example', { id: info.worstCase, algorithm: info.id })}>Load ${worstCaseName(info)}</button>`;
  }

  private proof(proved: Proved) {
    const { lines, why } = proved;
    const step = clamp(this.step, 0, lines.length - 1);
    const line = lines[step] as ProofLine;
    const fact = caseOf(line, this.chosen);
    const main = html`<h2>${why.title}: <b>${why.conclusion}</b></h2>
      <slotwise-why-picture .scene=${proofScene(proved, step, fact)} @bar=${({ detail }: CustomEvent<number>) => this.pick(factAt(line.cases, detail))}></slotwise-why-picture>
      <p class="note plain" role="status"><span class="claim">${formula(line.claim)}</span> ${fact.sentence} <span class="holds">${fact.sum}</span></p>
      <div class="row steps">
        <button aria-label="Previous step" aria-disabled=${step === 0} @click=${() => this.stepBy(-1)}>${icon('back')}</button>
        <button aria-label="Next step" aria-disabled=${step === lines.length - 1} @click=${() => this.stepBy(1)}>${icon('forward')}</button>
        <span class="hint count">Step ${step + 1} of ${lines.length}</span>
      </div>
      ${this.cases(line, fact)}`;
    const side = html`<h3 class="caption">The proof, with this problem’s numbers</h3>
      <ol>${lines.map(
        (
          each,
          at,
        ) => html`<li><button aria-current=${at === step && 'step'} @click=${() => this.go(at)}>
          <b>${at + 1}</b><span>${formula(each.claim)}</span>
          <span class="holds">${each.sum} ${each.cases.length < 2 ? nothing : html`<span class="hint">${each.label ? `closest: ${each.label}` : 'in all'}</span>`}</span>
        </button></li>`,
      )}</ol>
      ${why.note ? html`<p class="hint">${formula(why.note)}</p>` : nothing}`;
    return [main, side];
  }

  /** Where there are no lines: the value beside the optimum and the bound. */
  private comparison(proved: Proved) {
    const { why, result, playback } = proved;
    const { problem, clock } = playback;
    const tile = (name: string, value: number | null, write = valueText) =>
      value === null
        ? nothing
        : html`<div><dt>${name}</dt><dd>${write(value, problem, clock)}</dd></div>`;
    const main = html`<h2>${why.optimum === null ? result.algorithm : `${result.algorithm}, beside the ${why.proven ? 'optimum' : 'best found'}`}</h2>
      <dl class="tiles">${tile('Value', result.value)}${tile(why.proven ? 'Optimum' : 'Best found', why.optimum)}${tile('Its bound', result.bound, boundText)}</dl>
      ${why.bars.length ? html`<slotwise-why-picture .scene=${plainScene(proved, [0, 1])}></slotwise-why-picture>` : nothing}
      ${why.chosen?.length ? html`<p>Its edges: ${result.chosen?.join(', ') || 'none'}. Those of the best: ${why.chosen.join(', ')}.</p>` : nothing}
      <p class="note plain" role="status">${formula(why.note)}</p>`;
    return [main, nothing];
  }

  private program(proved: Proved, lp: Lp) {
    const all = lp.constraints.flatMap((constraint) => constraint.rows);
    const row =
      all.find((each) => each === this.chosen) ??
      all.find(({ label }) => label === this.chosen?.label);
    const constraint = lp.constraints.find((each) => row && each.rows.includes(row));
    const tight = row?.left === row?.right && constraint?.relation !== '=';
    const sentence =
      row && constraint
        ? html`<b>${row.label}:</b> <span class="holds">${valuesOf(row, constraint)}</span> ${tight ? '(tight)' : ''}<br>${formula(constraint.meaning)}`
        : `${all.length ? 'Choose a row to see its values and its place. ' : ''}${lp.note || proved.why.note}`;
    const main = html`<h2>${lp.name}${lp.value === undefined ? nothing : html`: <b>${Math.round(lp.value * 1000) / 1000}</b>`}</h2>
      ${lp.bands.length ? html`<slotwise-why-picture .scene=${plainScene(proved, lp.bands, row)} @bar=${({ detail }: CustomEvent<number>) => this.pick(factAt(all, detail))}></slotwise-why-picture>` : nothing}
      <p class="note plain" role="status">${sentence}</p>
      ${all.length ? rows(lp, row, this.pick) : nothing}`;
    return [main, formulas(lp, constraint)];
  }

  private menu() {
    const offered = this.outcome.catalogue.filter(
      ({ id, applies }) => applies || id === this.state.algorithm,
    );
    return html`<select aria-label="Whose proof" @change=${(event: Event) => this.emit('choose', { algorithm: textOf(event) })}>
      ${offered.map(({ id, title }) => html`<option value=${id} .selected=${live(id === this.state.algorithm)}>${title}</option>`)}
    </select>`;
  }

  private parts(proved: Proved | null) {
    const { failure } = this.proving;
    if (proved?.why.lp && this.showsLp) return this.program(proved, proved.why.lp);
    if (proved) return proved.lines.length ? this.proof(proved) : this.comparison(proved);
    if (failure) return [html`<p class="note" role="alert">${failure}</p>`];
    return [
      this.outcome.fault ? nothing : html`<p class="hint">Finding an optimum to compare with…</p>`,
    ];
  }

  private key(event: KeyboardEvent): void {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!by || this.showsLp || event.altKey || event.target instanceof HTMLSelectElement) return;
    event.preventDefault();
    this.stepBy(by);
  }

  protected override render() {
    const { proved, busy } = this.proving;
    const { fault } = this.outcome;
    const [main, side] = this.parts(proved);
    const tab = (name: string, lp: boolean) =>
      html`<button class="quiet" aria-pressed=${this.showsLp === lp} @click=${() => {
        this.showsLp = lp;
      }}>${name}</button>`;
    return html`<div class="why ${fault ? 'stale' : ''}" aria-busy=${busy} @keydown=${this.key}>
      <div class="stack">
        ${fault ? html`<p class="note">Mend the fault in the problem to see its proof.</p>` : nothing}
        ${proved?.why.lp ? html`<div class="row">${tab('The proof', false)}${tab('The LP', true)}</div>` : nothing}
        ${main}
      </div>
      <div class="stack side">
        ${this.choosing ? this.menu() : nothing}${side}${this.worstCase()}
        ${proved?.why.source ? html`<h3 class="caption">Source</h3><p class="hint">${proved.why.source}</p>` : nothing}
      </div>
    </div>`;
  }
}
