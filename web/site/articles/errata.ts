/** Where the algorithms differ from their papers, each with its counterexamples ready to run. */
import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { AlgorithmInfo, ExampleInfo } from '../../library/index';
import { OBJECTIVES } from '../../results/wording';
import { citation } from '../../views/algorithm/pseudocode';
import { formula } from '../../views/common/formula';
import { Article } from './article';

@customElement('slotwise-errata')
export class Errata extends Article {
  private counterexamples({ id }: AlgorithmInfo): ExampleInfo[] {
    return this.families.filter(({ kind, algorithm }) => kind === 'erratum' && algorithm === id);
  }

  private counterexample({ id, title, about, algorithm, repair }: ExampleInfo) {
    const repaired =
      repair && repair !== algorithm && this.catalogue.find((each) => each.id === repair);
    return html`<p data-example=${id}><b>${title}.</b> ${formula(about)}</p>
      ${this.demonstrations(id, [
        { label: 'Run the counterexample', example: id, algorithm },
        ...(repaired
          ? [{ label: `Run it with “${repaired.title}”`, example: id, algorithm: repaired.id }]
          : []),
      ])}`;
  }

  private entry(info: AlgorithmInfo) {
    const elsewhere = this.families.filter(
      ({ kind, repair, algorithm }) =>
        kind === 'erratum' && repair === info.id && algorithm !== info.id,
    );
    return html`<section class="card" id="algorithm-${info.id}">
      <h3>${info.title} <code>${info.id}</code></h3>
      ${info.source ? html`<p class="hint">${citation(info)}</p>` : nothing}
      ${info.erratum ? html`<p>${formula(info.erratum)}</p>` : nothing}
      ${this.counterexamples(info).map((each) => this.counterexample(each))}
      ${elsewhere.map(({ title, algorithm }) => html`<p>It repairs <a href="#algorithm-${algorithm}">${title}</a>.</p>`)}
    </section>`;
  }

  protected override render() {
    const affected = this.catalogue.filter(
      (each) => each.erratum || this.counterexamples(each).length > 0,
    );
    const groups = [...Object.entries(OBJECTIVES), [null, { name: 'For every goal' }] as const]
      .map(([id, { name }]) => ({
        id: id ?? 'every-goal',
        title: name,
        entries: affected.filter(({ objective }) => objective === id),
      }))
      .filter(({ entries }) => entries.length > 0);
    return this.frame(
      'errata',
      groups.map((group) => ({
        ...group,
        parts: group.entries.map(({ id, title }) => ({ id: `algorithm-${id}`, title })),
      })),
      html`<h1>Errata</h1>
        <p>In these places a paper, built as printed, gives a wrong result, does not end, misses its stated ratio or leaves something open. Each entry says what Slotwise does instead. Where an instance shows the fault, it runs here.</p>
        <p>The repairs are this project's own arguments, and have not been refereed.</p>
        ${groups.map(({ id, title, entries }) => html`<section><h2 id=${id}>${title}</h2>${entries.map((each) => this.entry(each))}</section>`)}`,
    );
  }
}
