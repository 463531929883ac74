/** The guide: each objective in plain words with a live example, and each algorithm in the catalogue. */
import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { NAMED } from '../../examples/lifelike';
import { OBJECTIVE_NAMES } from '../../formats/objective-facts';
import type { AlgorithmInfo, Objective } from '../../library/index';
import { OBJECTIVES } from '../../results/wording';
import { citation, pseudocode, worstCaseName } from '../../views/algorithm/pseudocode';
import { formula } from '../../views/common/formula';
import { Article } from './article';
import { PROBLEMS } from './problems';
import { SYMBOLS } from './symbols';

const TERMS = {
  Release: 'The earliest time at which a job may start.',
  Deadline: 'The time by which it must end. Between release and deadline lies its window.',
  Value:
    'What a schedule is worth. Every schedule is checked, and its value worked out, by a verifier that shares no code with the algorithms.',
  Bound:
    'A limit that no schedule can beat, proven for this instance. Where value meets bound, the schedule is optimal.',
  Guarantee:
    'What is proven for every instance of a class. A 2-approximation gets at least half of the best value or, where less is better, at most twice it.',
  LP: 'A linear program: the problem with jobs allowed to split into fractions. It can be solved exactly; its value is a bound, and its fractions can be rounded into a schedule.',
  Notation:
    'Three fields: machines | conditions | goal. 1 is one machine, P identical machines, R machines on which lengths differ; r stands for releases and prec for jobs that wait for others.',
};

/** The order of a course, from intervals on. Any other objective follows. */
const COURSE: Objective[] = [
  'throughput',
  'machines',
  'lateness',
  'tardiness',
  'makespan',
  'completion',
  'coverage',
  'matching',
];

/** The same algorithms by technique, for a reader who has time for only a few. */
const TECHNIQUES: Record<string, string[]> = {
  'Greedy rules, proved by an exchange': [
    'greedy',
    'first-fit',
    'earliest-due-date',
    'moore-hodgson',
    'smith',
    'shortest-remaining',
  ],
  'Dynamic programs': ['interval-dp', 'lawler-moore'],
  'A ratio from a simple bound': ['list-scheduling', 'longest-processing-time'],
  'Local ratio, duals and prices': [
    'local-ratio',
    'primal-dual',
    'budget-lagrangian',
    'matching-patching',
  ],
  'Rounding an LP': ['lp-order', 'lp-assignment', 'lp-colouring', 'lp-rounding', 'block-lp'],
};

const EVERY = { id: 'every-goal', title: 'For every goal' };

@customElement('slotwise-guide')
export class Guide extends Article {
  private algorithm(info: AlgorithmInfo) {
    const { id, title, idea, promise, erratum, note, parameters, worstCase } = info;
    const own = this.families.find((each) => each.id === info.example);
    const offered = [
      ...(own ? [{ label: `Watch it on “${own.title}”`, example: own.id, algorithm: id }] : []),
      ...(worstCase
        ? [{ label: `Run ${worstCaseName(info)}`, example: worstCase, algorithm: id }]
        : []),
    ];
    return html`<section class="card" id="algorithm-${id}">
      <h3>${title} <code>${id}</code></h3>
      <div class="halves">
        <div class="stack">
          <p>${formula(idea)}</p>
          <p><b>Guarantee.</b> ${formula(promise)}</p>
          ${parameters.map(({ name, about }) => html`<p><b>Parameter ${name}.</b> ${about}</p>`)}
          ${note ? html`<p><b>Note.</b> ${formula(note)}</p>` : nothing}
          ${erratum ? html`<p><a href="errata.html#algorithm-${id}">The paper has an erratum here.</a></p>` : nothing}
          ${info.source ? html`<p class="hint">${citation(info)}</p>` : nothing}
        </div>
        ${pseudocode(info, null)}
      </div>
      ${this.demonstrations(id, offered)}
    </section>`;
  }

  private openingExample(objective: Objective): string {
    const lifelike = NAMED.find(({ instance }) => instance.objective === objective);
    const random = this.families.find(
      (each) => each.objective === objective && each.kind === 'random',
    );
    return (lifelike ?? random)?.id ?? '';
  }

  private techniques() {
    const links = (ids: string[]) =>
      ids.map((id, at) => html`${at > 0 ? ', ' : ''}<a href="#algorithm-${id}">${id}</a>`);
    return html`<p>The sections run as a course does, from intervals to rounding an LP. By technique, a short way through them is:</p>
      <ol class="path">${Object.entries(TECHNIQUES).map(([name, ids]) => html`<li><b>${name}:</b> ${links(ids)}.</li>`)}</ol>`;
  }

  protected override render() {
    const serving = (objective: string | null) =>
      this.catalogue.filter((each) => each.objective === objective);
    const parts = (objective: string | null) =>
      serving(objective).map(({ id, title }) => ({ id: `algorithm-${id}`, title }));
    const objectives = [...new Set([...COURSE, ...OBJECTIVE_NAMES])].map(
      (id) => [id, OBJECTIVES[id]] as const,
    );
    const contents = [
      ...objectives.map(([id, { name }]) => ({ id, title: name, parts: parts(id) })),
      { ...EVERY, parts: parts(null) },
    ];
    const sections = objectives.map(
      ([id, { name, goal }]) => html`<section>
        <h2 id=${id}>${name}: ${goal.toLowerCase()}</h2>
        ${PROBLEMS[id].map((paragraph) => html`<p>${paragraph}</p>`)}
        <slotwise-live-example example=${this.openingExample(id)}></slotwise-live-example>
        ${serving(id).map((each) => this.algorithm(each))}
      </section>`,
    );
    return this.frame(
      'guide',
      contents,
      html`<h1>A guide to the problems and the algorithms</h1>
        <p>Scheduling decides which job runs where, and when. For most kinds no fast way to the best schedule is known, so Slotwise gives a good one and proves how far from the best it can be. Every example on this page runs in your browser: press Play.</p>
        <dl>${Object.entries(TERMS).map(([term, meaning]) => html`<dt>${term}</dt><dd>${meaning}</dd>`)}</dl>
        <details><summary>The symbols in the steps and the pictures</summary>
          <dl>${SYMBOLS.map(([symbol, meaning]) => html`<dt>${formula(symbol)}</dt><dd>${formula(meaning)}</dd>`)}</dl>
        </details>
        ${this.techniques()} ${sections}
        <section><h2 id=${EVERY.id}>${EVERY.title}</h2>${serving(null).map((each) => this.algorithm(each))}</section>`,
    );
  }
}
