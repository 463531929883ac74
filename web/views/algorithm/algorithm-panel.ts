/** The choice of algorithm, and what the catalogue says of it. Fires `choose` and `example`. */
import { css, html, nothing, type PropertyValues } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import type { AlgorithmInfo, Parameter } from '../../engine/types';
import { objectiveOf } from '../../formats/fields';
import { guaranteeText } from '../../results/wording';
import type { Choices } from '../../session/session';
import { isSearch, type State } from '../../session/state';
import { formula } from '../common/formula';
import { controls } from '../common/styles';
import { textOf, View } from '../common/view';
import { parameterInput, parameterStyles } from './parameters';
import { citation, pseudocode, pseudocodeStyles, worstCaseName } from './pseudocode';

const SETTINGS: (Parameter & { key: 'timeLimit' | 'seed' | 'epsilon' })[] = [
  {
    key: 'timeLimit',
    name: 'Time limit',
    about: 'In seconds.',
    kind: 'number',
    default: 60,
    min: 0.01,
    max: 86_400,
  },
  {
    key: 'seed',
    name: 'Seed',
    about: 'The same seed makes the same random choices.',
    kind: 'whole',
    default: 1,
    min: 0,
    max: 2 ** 31,
  },
  {
    key: 'epsilon',
    name: 'ε',
    about: 'The accuracy, where a guarantee names it.',
    kind: 'number',
    default: 0.1,
    min: 0.001,
    max: 1,
  },
];

const asPrinted = ({ id }: AlgorithmInfo) => id.endsWith('-as-printed');

@customElement('slotwise-algorithm-panel')
export class AlgorithmPanel extends View {
  static override styles = [
    controls,
    pseudocodeStyles,
    parameterStyles,
    css`
      :host { margin: -12px; padding: 12px; overflow: auto; scrollbar-width: thin; scrollbar-color: var(--faint) transparent; }
      .choice { position: sticky; top: -12px; z-index: 1; gap: 10px; margin: -12px -12px -6px; padding: 12px 12px 6px; background: var(--surface); }
      select { width: 100%; }
      .idea { font-size: 14.5px; }
      .badge {
        justify-self: start; padding: 5px 12px; border-radius: 8px; background: var(--good-wash); color: var(--good-ink);
        font-size: 14px; font-weight: 600;
      }
      .badge.none { background: var(--sunken); color: var(--muted); }
      .tight { gap: 5px; }
      .link { justify-self: start; }
      ul { padding-left: 18px; }
      details > :not(summary) { margin-top: 6px; }
    `,
  ];

  @property({ attribute: false }) state!: State;
  @property({ attribute: false }) catalogue: AlgorithmInfo[] = [];
  /** The line of pseudocode to light. */
  @property({ attribute: false }) line: number | null = null;

  /** Where the panel scrolls, keeps the lit line in view. The page itself is never scrolled. */
  protected override updated(changed: PropertyValues<this>): void {
    const line = changed.has('line') && this.renderRoot.querySelector('[aria-current]');
    if (!line) return;
    const [lit, panel] = [line.getBoundingClientRect(), this.getBoundingClientRect()];
    this.scrollTop +=
      Math.max(0, lit.bottom + 48 - panel.bottom) + Math.min(0, lit.top - 120 - panel.top);
  }

  private choose(choices: Choices): void {
    this.emit('choose', choices);
  }

  private menu(offered: AlgorithmInfo[]) {
    const groups: [string, (each: AlgorithmInfo) => unknown][] = [
      ['The best answer', (each) => each.applies && !each.objective],
      [
        'With a guarantee on this problem',
        (each) => each.applies && each.objective && each.guarantee,
      ],
      [
        'With no guarantee on this problem',
        (each) => each.applies && each.objective && !each.guarantee && !asPrinted(each),
      ],
      ['As printed, to show an erratum', (each) => each.applies && asPrinted(each)],
      ['Not for this problem', (each) => !each.applies],
    ];
    const option = ({ id, title, applies }: AlgorithmInfo) =>
      html`<option value=${id} ?disabled=${!applies} .selected=${live(id === this.state.algorithm)}>${title}</option>`;
    return html`<select aria-labelledby="title" @change=${(event: Event) => this.choose({ algorithm: textOf(event) })}>
      ${groups.map(([label, belongs]) =>
        offered.some(belongs)
          ? html`<optgroup label=${label}>${offered.filter(belongs).map(option)}</optgroup>`
          : nothing,
      )}
    </select>`;
  }

  private settings({ id }: AlgorithmInfo) {
    const inputs = SETTINGS.map((setting) => {
      const value = this.state[setting.key] ?? (id === 'auto' ? 1 : setting.default);
      return parameterInput(setting, { [setting.name]: value }, (values) =>
        this.choose({ [setting.key]: values[setting.name] }),
      );
    });
    return html`<details><summary>Time limit, seed and accuracy</summary><div class="stack">${inputs}</div></details>`;
  }

  private about(chosen: AlgorithmInfo) {
    const { guarantee, parameters, example, worstCase, erratum, note } = chosen;
    const badge = `${guaranteeText(guarantee)}${guarantee?.ratio === null ? '' : ' on this problem'}`;
    const load = (id: string | null, what: string) =>
      id
        ? html`<button class="link" @click=${() => this.emit('example', { id, algorithm: chosen.id })}>Load ${what}</button>`
        : nothing;
    return html`<p class="idea">${formula(chosen.idea)}</p>
      <div class="stack tight">
        ${chosen.id === 'auto' && !guarantee ? nothing : html`<p class="badge ${guarantee ? '' : 'none'}">${badge}</p>`}
        <p class="hint">${formula(chosen.promise)}</p>
      </div>
      ${keyed(
        chosen.id,
        parameters.map((parameter) =>
          parameterInput(parameter, this.state.params, (params) => this.choose({ params })),
        ),
      )}
      <div class="stack tight"><h3 class="caption">Steps</h3>${pseudocode(chosen, this.line)}</div>
      <slot></slot>
      ${chosen.source ? html`<div class="stack tight"><h3 class="caption">Source</h3><p class="hint">${citation(chosen)}</p></div>` : nothing}
      ${erratum ? html`<details><summary>Erratum in the paper</summary><p class="hint">${formula(erratum)}</p></details>` : nothing}
      ${note ? html`<details><summary>Note on how it is built</summary><p class="hint">${formula(note)}</p></details>` : nothing}
      ${load(example, 'an example that shows its idea')} ${load(worstCase, worstCaseName(chosen))}
      ${this.settings(chosen)}`;
  }

  protected override render() {
    const objective = objectiveOf(this.state.instance);
    const { algorithm, hideOptimum } = this.state;
    const offered = this.catalogue
      .filter((each) => (each.objective ?? objective) === objective)
      .filter(({ id }) => !(hideOptimum && isSearch(id)) || id === algorithm);
    const chosen = offered.find(({ id }) => id === this.state.algorithm);
    const others = offered.filter(({ applies }) => !applies);
    return html`<div class="stack">
      <div class="stack choice"><h2 class="caption" id="title">Algorithm</h2>${this.menu(offered)}</div>
      ${chosen ? this.about(chosen) : nothing}
      <details ?hidden=${others.length === 0}>
        <summary>Why ${others.length === 1 ? 'one does' : `${others.length} do`} not apply</summary>
        <ul class="hint">${others.map(({ title, reason }) => html`<li><b>${title}.</b> ${reason}</li>`)}</ul>
      </details>
    </div>`;
  }
}
