/** Break it by hand: the algorithm's ratio on the jobs as they are edited. Fires `window-edit`. */
import { html, nothing, type PropertyValues } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { closeness, meets } from '../../results/gap';
import { minimises, rough, valueText } from '../../results/wording';
import type { Outcome } from '../../session/solving';
import { controls, tiles } from '../common/styles';
import { View } from '../common/view';
import '../timeline/timeline';

export const ratioText = (ratio: number | null) =>
  ratio === null || ratio === Infinity ? '∞' : rough(ratio);

/** Against the best schedule known, so the true ratio is no less. */
function ratioOf({ playback, limits, fault, activity }: Outcome): number | null {
  const [value, best] = [playback?.result?.value, limits?.value];
  if (!playback || fault || activity === 'solving' || value == null || best == null) return null;
  return 1 / closeness(value, best, minimises(playback.problem.objective));
}

@customElement('slotwise-own-bad-case')
export class OwnBadCase extends View {
  static override styles = [controls, tiles];

  @property({ attribute: false }) outcome!: Outcome;
  /** The instance on show is the search's, and no record of the reader's. */
  @property({ type: Boolean }) searched = false;
  private record = 1;

  protected override willUpdate(changed: PropertyValues<this>): void {
    const result = this.outcome.playback?.result;
    const before = changed.get('outcome')?.playback?.result;
    if (before && before.algorithm !== result?.algorithm) this.record = 1;
    if (result?.guarantee && !this.searched)
      this.record = Math.max(this.record, ratioOf(this.outcome) ?? 1);
  }

  private remark(proven: boolean): string {
    const { playback, limits, fault, refusal } = this.outcome;
    if (fault || refusal) return fault?.message ?? refusal ?? '';
    const [value, best] = [playback?.result?.value, limits?.value];
    if (!playback || value == null || best == null) return 'There is no schedule to compare yet.';
    const [own, other] = [value, best].map((each) =>
      valueText(each, playback.problem, playback.clock),
    );
    const outside = playback.result?.guarantee ? '' : ' It has no guarantee on this problem.';
    return `The algorithm gets ${own}, and the best ${proven ? 'possible' : 'found'} is ${other}.${outside}`;
  }

  protected override render() {
    const { playback, limits, fault } = this.outcome;
    if (!playback) return html`<p class="hint">${fault?.message ?? 'Starting the solver…'}</p>`;
    const ratio = ratioOf(this.outcome);
    const proven = meets(limits?.value ?? null, limits?.bound ?? null);
    const guarantee = playback.result?.guarantee;
    return html`<div class="stack">
      <dl class="tiles">
        <div><dt>Ratio here</dt><dd>${ratio === null ? '–' : `${proven ? '' : '≥ '}${ratioText(ratio)}`}</dd></div>
        ${guarantee ? html`<div><dt>Your record</dt><dd>${ratioText(this.record)}</dd></div>` : nothing}
        <div><dt>Guarantee</dt><dd>${guarantee?.ratio ? rough(guarantee.ratio) : (guarantee?.text ?? 'none')}</dd></div>
      </dl>
      <slotwise-timeline label="The algorithm's schedule" .playback=${playback} ?editable=${!fault} @window-edit=${this.relay}></slotwise-timeline>
      <p class="note plain" role="status">${this.remark(proven)}</p>
    </div>`;
  }
}
