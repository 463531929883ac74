/** A frame in words: the timeline's table form, a page of rows at a time. */
import { css, html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Playback } from '../../results/playback';
import { itemsOf, machineName, nameOf } from '../../results/problem';
import type { Frame } from '../../results/replay';
import { exact, rough, timeText } from '../../results/wording';
import { cached, groupBy } from '../../support/collections';
import { controls, tables } from '../common/styles';
import { View } from '../common/view';

const PAGE = 100;

const linesOf = cached((frame: Frame, { problem, clock }: Playback): (() => string[])[] => {
  const held = groupBy(frame.overlay, (run) => run.job);
  return itemsOf(problem).flatMap((_, job) => {
    const [name, note] = [nameOf(problem, job), frame.labels.get(job) ?? ''];
    const idle = frame.rejected.has(job) ? 'Left out' : 'Waiting';
    const edge = problem.edges[job];
    if (problem.objective === 'matching' && edge)
      return () => [
        name,
        frame.placed.has(job) ? 'Chosen' : idle,
        edge.from,
        edge.to,
        exact(edge.weight),
        note,
      ];
    const placed = frame.placed.get(job) ?? [];
    const runs = [...placed, ...(held.get(job) ?? [])];
    if (runs.length === 0) return () => [name, idle, '', '', '', note];
    return runs.map(({ machine, start, end, share, group }, index) => () => {
      const holding = `Held${share === undefined ? '' : ` × ${rough(share)}`}${group === undefined ? '' : `, #${group + 1}`}`;
      const status = index < placed.length ? 'Scheduled' : holding;
      return [
        name,
        status,
        machineName(problem, machine),
        timeText(start, clock),
        timeText(end, clock),
        note,
      ];
    });
  });
});

@customElement('slotwise-schedule-table')
export class ScheduleTable extends View {
  static override styles = [
    controls,
    tables,
    css`
      :host { display: flex; flex-direction: column; gap: 4px; }
      thead th { position: sticky; top: 0; background: var(--surface); }
      tbody th { font-weight: 600; }
    `,
  ];

  @property({ attribute: false }) playback!: Playback;
  @property({ attribute: false }) position: number | null = null;
  @property() label = '';
  @state() private first = 0;

  private pager(first: number, count: number) {
    if (count <= PAGE) return nothing;
    const turn = (name: string, to: number) =>
      html`<button class="quiet" aria-disabled=${to < 0 || to >= count} @click=${() => {
        if (to >= 0 && to < count) this.first = to;
      }}>${name}</button>`;
    return html`<div class="row hint">
      ${turn('Earlier rows', first - PAGE)}
      <span role="status">${exact(first + 1)} to ${exact(Math.min(first + PAGE, count))} of ${exact(count)}</span>
      ${turn('Later rows', first + PAGE)}
    </div>`;
  }

  protected override render() {
    const lines = linesOf(this.playback.frameAt(this.position), this.playback);
    const first = this.first < lines.length ? this.first : 0;
    const matching = this.playback.problem.objective === 'matching';
    const headers = matching
      ? ['Edge', 'Status', 'From', 'To', 'Weight']
      : ['Job', 'Status', 'Machine', 'Start', 'End'];
    const row = ([name, ...cells]: string[]) =>
      html`<tr><th scope="row">${name}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`;
    return html`<div class="scrolls grow" tabindex="0" role="group" aria-label="${this.label}: rows">
        <table aria-label=${this.label}>
          <thead><tr>${[...headers, 'Note'].map((header) => html`<th scope="col">${header}</th>`)}</tr></thead>
          <tbody>${lines.slice(first, first + PAGE).map((line) => row(line()))}</tbody>
        </table>
      </div>
      ${this.pager(first, lines.length)}`;
  }
}
