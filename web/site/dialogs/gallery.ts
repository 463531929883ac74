/** The examples: lifelike ones, the papers' families and random instances. Fires `example`. */
import { css, html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { NAMED } from '../../examples/lifelike';
import type { ExampleRequest } from '../../examples/load';
import { type ExampleInfo, examples, type Objective, type Params } from '../../library/index';
import { OBJECTIVES } from '../../results/wording';
import { parameterInput, parameterStyles } from '../../views/algorithm/parameters';
import { controls } from '../../views/common/styles';
import { Dialog, dialogStyles } from './dialog';

const KINDS: Record<ExampleInfo['kind'], string> = {
  lesson: 'Small examples of one idea',
  random: 'Random instances',
  'worst-case': 'Worst cases',
  'lp-gap': 'Where the linear program is far from the truth',
  reduction: 'Hard problems in disguise',
  erratum: 'Counterexamples to the papers',
  'edge-case': 'Edge cases',
};

@customElement('slotwise-gallery')
export class Gallery extends Dialog {
  static override styles = [
    controls,
    dialogStyles,
    parameterStyles,
    css`
      /* Held at the top, so that the filters stay put as the list changes. */
      dialog { --width: 940px; margin-top: min(64px, 2dvh + 2vw); max-height: calc(100dvh - min(128px, 4dvh + 4vw)); }
      .filters { gap: 6px; }
      .filters button { min-height: 32px; border-radius: 16px; font-size: 14px; }
      .filters [aria-pressed='true'] { border-color: var(--accent); background: var(--accent-wash); color: var(--accent); }
      h3 { margin-top: 6px; }
      ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 260px), 1fr)); gap: 10px; padding: 0; }
      li { display: flex; flex-direction: column; border: 1px solid var(--rule); border-radius: 10px; }
      li:has(> button:hover) { border-color: var(--accent); }
      li > button { flex: 1; flex-direction: column; align-items: start; justify-content: start; gap: 3px; padding: 11px 13px; border: 0; border-radius: 10px; text-align: left; }
      li > button .hint { font-weight: 400; }
      li b { font-weight: 600; }
      details { padding: 0 13px 8px; }
      .parameter { margin: 6px 0; }
    `,
  ];

  @property() objective: Objective = 'throughput';
  @state() private families: ExampleInfo[] = [];
  @state() private params: Record<string, Params> = {};

  override connectedCallback(): void {
    super.connectedCallback();
    // Without the solver the named examples are still on offer, and the page says what failed.
    examples().then(
      (families) => {
        this.families = families;
      },
      () => {},
    );
  }

  private card(title: string, about: string, request: ExampleRequest, more: unknown = nothing) {
    const open = () => {
      this.emit('example', { ...request, params: this.params[request.id] });
      this.close();
    };
    return html`<li><button data-example=${request.id} @click=${open}><b>${title}</b><span class="hint">${about}</span></button>${more}</li>`;
  }

  private family({ id, title, about, parameters }: ExampleInfo) {
    const change = (params: Params) => {
      this.params = { ...this.params, [id]: params };
    };
    const inputs = parameters.map((parameter) =>
      parameterInput(parameter, this.params[id] ?? {}, change),
    );
    const more = html`<details><summary aria-label="Parameters of ${title}">Parameters</summary>${inputs}</details>`;
    return this.card(title, about, { id }, parameters.length ? more : nothing);
  }

  protected override render() {
    const named = NAMED.filter(({ instance }) => instance.objective === this.objective);
    const filters = Object.entries(OBJECTIVES).map(
      ([id, { name }]) =>
        html`<button aria-pressed=${id === this.objective} @click=${() => {
          this.objective = id as Objective;
        }}>${name}</button>`,
    );
    const sections = Object.entries(KINDS).map(([kind, title]) => {
      const families = this.families.filter(
        (each) => each.kind === kind && each.objective === this.objective,
      );
      return families.length
        ? html`<h3 class="caption">${title}</h3><ul>${families.map((each) => this.family(each))}</ul>`
        : nothing;
    });
    return this.frame(
      'Examples',
      html`<div class="row filters" role="group" aria-label="Goal">${filters}</div>
        <h3 class="caption">${OBJECTIVES[this.objective].goal}</h3>
        <ul>${named.map(({ id, about, instance }) => this.card(instance.name, about, { id }))}</ul>
        ${sections}`,
    );
  }
}
