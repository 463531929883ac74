/** The errata, each with its counterexamples solved as printed and beside the repair. */
import { html, nothing, type PropertyValues } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import {
  type AlgorithmInfo,
  type ExampleInfo,
  example,
  type Result,
  solve,
} from '../../library/index';
import { exact, OBJECTIVES } from '../../results/wording';
import { citation } from '../../views/algorithm/pseudocode';
import { formula } from '../../views/common/formula';
import { Article } from './article';

/** One erratum, and the algorithms that state it: the printed one, and its repair if that is another. */
interface Entry {
  text: string;
  first: AlgorithmInfo;
  members: AlgorithmInfo[];
  counterexamples: ExampleInfo[];
}

/** What value and bound do not show: a last step that only remarks, or jobs placed again and again. */
function closingRemark({ trace = [], schedule }: Result): string {
  const last = trace.at(-1);
  const placings = trace.filter(({ kind }) => kind === 'place').length;
  if (last?.kind === 'consider') return last.reason;
  const repeats = schedule && placings > 2 * schedule.length;
  return repeats ? `It accepts a job ${placings} times, to keep ${schedule.length}.` : '';
}

@customElement('slotwise-errata')
export class Errata extends Article {
  /** By example and algorithm. */
  @state() private results = new Map<string, Result>();

  protected override updated(changed: PropertyValues): void {
    if (changed.has('families')) void this.solveAll();
  }

  private async solveAll(): Promise<void> {
    for (const { id, kind, algorithm, repair } of this.families) {
      if (kind !== 'erratum') continue;
      for (const each of [algorithm, repair ?? algorithm]) {
        // Where one fails, its button shows the reason.
        const result = await example(id)
          .then((instance) => solve(instance, { algorithm: each, trace: true }))
          .catch(() => null);
        if (result) this.results = new Map(this.results).set(`${id} ${each}`, result);
      }
    }
  }

  private entries(): Entry[] {
    const texts = new Set(this.catalogue.flatMap(({ erratum }) => erratum ?? []));
    return [...texts].flatMap((text) => {
      const members = this.catalogue.filter(({ erratum }) => erratum === text);
      const counterexamples = this.families.filter(
        ({ kind, algorithm }) => kind === 'erratum' && members.some(({ id }) => id === algorithm),
      );
      const first = members.find(({ id }) => id === counterexamples[0]?.algorithm);
      return first ? [{ text, first, members, counterexamples }] : [];
    });
  }

  private side(caption: string, id: string, algorithm: string) {
    const result = this.results.get(`${id} ${algorithm}`);
    const figure = (number: number | null | undefined) => (number == null ? '…' : exact(number));
    return html`<div class="pair">
      <p class="hint">${caption}: ${algorithm}</p>
      <p>Value <b>${figure(result?.value)}</b>, proven bound <b>${figure(result?.bound)}</b>. ${result ? closingRemark(result) : ''}</p>
    </div>`;
  }

  private counterexample({ id, title, about, algorithm, repair }: ExampleInfo) {
    const repaired = this.catalogue.find((each) => each.id === repair);
    return html`<p data-example=${id}><b>${title}.</b> ${formula(about)}</p>
      <div class="halves">${this.side('As printed', id, algorithm)}${repaired ? this.side('In its place', id, repaired.id) : nothing}</div>
      ${this.demonstrations(id, [
        { label: 'Run the counterexample', example: id, algorithm },
        ...(repaired
          ? [{ label: `Run it with “${repaired.title}”`, example: id, algorithm: repaired.id }]
          : []),
      ])}`;
  }

  private entry({ text, first, members, counterexamples }: Entry) {
    return html`<section class="card" id="algorithm-${first.id}">
      <h3>${first.title} ${members.map(({ id }) => html`<code id=${id === first.id ? nothing : `algorithm-${id}`}>${id}</code> `)}</h3>
      <p class="hint">${citation(first)}</p>
      <p>${formula(text)}</p>
      ${counterexamples.map((each) => this.counterexample(each))}
    </section>`;
  }

  /** Links to this page may name an algorithm that has only a note. */
  private notes() {
    const noted = this.catalogue.filter(({ erratum, note }) => note && !erratum);
    return html`<section>
      <h2 id="notes">Notes, which are not errata</h2>
      <p>The guide has a note on how Slotwise builds each of these: a choice that the paper leaves open, an input outside its assumptions, or a ratio of our own. None of them finds fault with a paper.</p>
      <p>${noted.map(({ id }, at) => html`${at > 0 ? ', ' : ''}<a id="algorithm-${id}" href="guide.html#algorithm-${id}">${id}</a>`)}.</p>
    </section>`;
  }

  protected override render() {
    const all = this.entries();
    const groups = Object.entries(OBJECTIVES)
      .map(([id, { name }]) => ({
        id,
        title: name,
        entries: all.filter(({ first }) => first.objective === id),
      }))
      .filter(({ entries }) => entries.length > 0);
    const contents = groups.map((group) => ({
      ...group,
      parts: group.entries.map(({ first }) => ({
        id: `algorithm-${first.id}`,
        title: first.title,
      })),
    }));
    return this.frame(
      'errata',
      [...contents, { id: 'notes', title: 'Notes', parts: [] }],
      html`<h1>Errata</h1>
        <p>An entry stands here only if the printed method, run on an instance inside the paper's own assumptions, breaks a claim that the paper makes. Each counterexample is solved below, in your browser, as printed and beside its repair.</p>
        <p>The repairs are this project's own arguments, and have not been refereed.</p>
        ${groups.map(({ id, title, entries }) => html`<section><h2 id=${id}>${title}</h2>${entries.map((each) => this.entry(each))}</section>`)}
        ${this.notes()}`,
    );
  }
}
