/** The whole plan for paper, a day or a machine to a section. It is made only when something is printed. */
import { css, html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { unsafeSVG } from 'lit/directives/unsafe-svg.js';
import type { TraceRun } from '../../engine/types';
import { reasonFor } from '../../formats/fields';
import { DAY } from '../../formats/times';
import { PALETTES } from '../../picture/palette';
import { daysOf } from '../../picture/plan/fold';
import { drawPlanSheet } from '../../picture/plan/scene';
import { toSvg } from '../../picture/svg';
import { dayText, midnightOf, stretchText, wallOf } from '../../results/dates';
import { headlineOf, qualityOf } from '../../results/plan-words';
import type { Playback, Range } from '../../results/playback';
import { machineName, nameOf, tardinessOf } from '../../results/problem';
import { lengthText } from '../../results/wording';
import { cellText, EXTRA } from '../../session/cells';
import { extrasOf } from '../../session/plan/columns';
import type { Planner } from '../../session/plan/planner';
import { rulesOf } from '../../session/plan/rules';
import { groupBy } from '../../support/collections';
import { View } from '../common/view';
import { measure } from '../timeline/canvas';
import { stressed } from './plan';

export type Sections = 'day' | 'machine';

/** In the picture's own pixels. It is scaled to the paper's width. */
const PICTURE = { width: 960, lane: 56, lanes: 440 };
const MOST_EXTRAS = 6;

@customElement('slotwise-print-sheet')
export class PrintSheet extends View {
  static override styles = css`
    :host { display: none; color: #000; font-size: 9.5pt; line-height: 1.3; }
    @media print { :host { display: block; } }
    h1, h2, p { margin: 0 0 3pt; }
    h1 { font-size: 17pt; }
    h2 { margin-top: 14pt; font-size: 12.5pt; break-after: avoid; }
    .headline { font-size: 11.5pt; }
    .rules, thead, .note { color: #444; }
    section { break-inside: avoid; }
    /* The first section follows the title, however long it is. */
    section:first-of-type { break-inside: auto; }
    svg { display: block; width: 100%; height: auto; break-inside: avoid; }
    table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
    th, td { padding: 2pt 10pt 2pt 0; border-bottom: 0.5pt solid #ccc; text-align: left; vertical-align: top; overflow-wrap: break-word; }
    thead th { font-size: 8.5pt; }
    tr { break-inside: avoid; }
    .when { width: 1%; padding-right: 18pt; white-space: nowrap; }
  `;

  @property({ attribute: false }) planner!: Planner;
  private sections: Sections = 'day';
  /** Whether anything has been printed. */
  private wanted = false;
  /** Whether the sheet is made for the printing that is under way. */
  private ready = false;
  private readonly medium = matchMedia('print');

  /** Once for each printing, and at its first sign: later on, Chromium lets Lit parse no template. */
  private readonly prepare = (): void => {
    if (this.ready) return;
    this.wanted = true;
    this.requestUpdate();
    this.performUpdate();
  };

  private readonly follow = ({ type }: Event): void => {
    if (type === 'beforeprint' || (type === 'change' && this.medium.matches)) this.prepare();
    if (type !== 'change') this.ready = type === 'beforeprint';
  };

  override connectedCallback(): void {
    super.connectedCallback();
    for (const type of ['beforeprint', 'afterprint']) addEventListener(type, this.follow);
    this.medium.addEventListener('change', this.follow);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const type of ['beforeprint', 'afterprint']) removeEventListener(type, this.follow);
    this.medium.removeEventListener('change', this.follow);
  }

  print(sections: Sections): void {
    this.sections = sections;
    this.ready = false;
    this.prepare();
    window.print();
  }

  private picture(playback: Playback, title: string, id: string, range?: Range) {
    const { hueOf, detailOf } = this.planner.colouring;
    const lanes = Math.max(
      Math.min(playback.lanes * PICTURE.lane, PICTURE.lanes),
      playback.lanes * 28,
    );
    const sheet = {
      width: PICTURE.width,
      height: lanes + 180 * Number(playback.problem.heights) + 70,
      range,
    };
    const picture = drawPlanSheet(playback, { hueOf, detailOf }, sheet, PALETTES.light, measure);
    return unsafeSVG(toSvg(picture, title, id));
  }

  private table(playback: Playback, runs: TraceRun[], by: Sections) {
    const { problem, clock, final } = playback;
    const { instance, dialect } = this.planner;
    const extras = extrasOf(instance).slice(0, MOST_EXTRAS);
    const noteOf = (run: TraceRun) => {
      const pieces = final.placed.get(run.job) ?? [];
      const late = run === pieces.at(-1) ? tardinessOf(problem, pieces) : 0;
      const part = pieces.length > 1 && `part ${pieces.indexOf(run) + 1} of ${pieces.length}`;
      return [
        part,
        problem.jobs[run.job]?.pin && 'pinned',
        late && `${lengthText(late, clock)} late`,
      ]
        .filter(Boolean)
        .join(', ');
    };
    const row = (run: TraceRun) => {
      const when = stretchText(run.start, run.end, clock);
      return html`<tr>
        <td class="when">${by === 'day' ? when.slice(when.indexOf(', ') + 2) : when}</td>
        ${by === 'day' ? html`<td class="when">${machineName(problem, run.machine)}</td>` : nothing}
        <th scope="row">${nameOf(problem, run.job)}</th>
        ${extras.map((name) => html`<td>${cellText(instance, { item: run.job }, EXTRA + name)}</td>`)}
        <td class="note">${noteOf(run)}</td>
      </tr>`;
    };
    const headers = [
      'Time',
      ...(by === 'day' ? ['Machine'] : []),
      dialect.titleOf(instance, 'id'),
      ...extras,
      runs.some(noteOf) ? 'Note' : '',
    ];
    return html`<table><thead><tr>${headers.map((header) => html`<th scope="col">${header}</th>`)}</tr></thead>
      <tbody>${runs.map(row)}</tbody></table>`;
  }

  private schedule(playback: Playback) {
    const { problem, clock, final } = playback;
    const runs = [...final.placed.values()]
      .flat()
      .sort((a, b) => a.start - b.start || a.machine - b.machine);
    const days = new Map(daysOf(playback).map(({ midnight, range }) => [midnight, range]));
    if (this.sections === 'day' && clock && days.size > 0)
      return [...groupBy(runs, ({ start }) => midnightOf(wallOf(clock, start)))].map(
        ([midnight, own]) => {
          const title = `${dayText(midnight, 'long')} ${new Date(midnight * 1000).getUTCFullYear()}`;
          const picture = days.has(midnight)
            ? this.picture(playback, title, `day${midnight / DAY}-`, days.get(midnight))
            : nothing;
          return html`<section><h2>${title}</h2>${picture}${this.table(playback, own, 'day')}</section>`;
        },
      );
    const machines = [...groupBy(runs, ({ machine }) => machine)].sort(([a], [b]) => a - b);
    return html`${this.picture(playback, 'The whole plan', 'whole')}
      ${machines.map(([machine, own]) => html`<section><h2>${machineName(problem, machine)}</h2>${this.table(playback, own, 'machine')}</section>`)}`;
  }

  protected override render() {
    const { playback, instance, noun, session, previewing } = this.planner;
    const result = playback?.result;
    if (!this.wanted || !playback) return nothing;
    const value = result?.value ?? null;
    const quality =
      value === null || previewing
        ? ''
        : ` ${qualityOf(playback, value, session.outcome.limits?.bound ?? null).text}.`;
    const out = (result && value !== null && result.unscheduled) || [];
    return html`<h1>${String(instance.name || 'Plan')}</h1>
      <p class="headline">${value === null ? 'There is no plan that keeps these rules yet. Any below is from before the last change' : stressed(headlineOf(playback, value, noun))}.${quality}</p>
      <p class="rules">${rulesOf(instance, playback.clock)
        .map(({ text }) => text)
        .join(' · ')}</p>
      ${this.schedule(playback)}
      <section ?hidden=${out.length === 0}><h2>Left out</h2><table><tbody>
        ${out.map((id) => html`<tr><th scope="row">${id}</th><td>${(result && reasonFor(result, id)) ?? ''}</td></tr>`)}
      </tbody></table></section>`;
  }
}
