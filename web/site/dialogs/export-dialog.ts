/** Saves the instance, the schedule or the picture as a file. */
import { css, html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { instanceToCsv, instanceToJson, resultToJson } from '../../formats/export';
import { hasDates, scheduleToIcs } from '../../formats/export-calendar';
import { scheduleToCsv } from '../../formats/export-schedule';
import { PALETTES } from '../../picture/palette';
import { drawPlanSheet } from '../../picture/plan/scene';
import type { Measure } from '../../picture/shapes';
import { toSvg } from '../../picture/svg';
import { estimateWidth } from '../../picture/text-width';
import { ON_PAPER, toTikz } from '../../picture/tikz';
import { drawWhole, rowsInWhole, WHOLE } from '../../picture/whole';
import type { Playback } from '../../results/playback';
import { exact } from '../../results/wording';
import type { Planner } from '../../session/plan/planner';
import type { Outcome } from '../../session/solving';
import type { State } from '../../session/state';
import { messageOf } from '../../support/errors';
import { controls } from '../../views/common/styles';
import { paletteOf } from '../../views/common/theme';
import { measure, paint } from '../../views/timeline/canvas';
import { Dialog, dialogStyles } from './dialog';
import { download } from './download';

const TYPES = {
  JSON: 'application/json',
  CSV: 'text/csv',
  ICS: 'text/calendar',
  SVG: 'image/svg+xml',
  PNG: 'image/png',
  TikZ: 'application/x-tex',
};
type Writers = Partial<Record<keyof typeof TYPES, () => BlobPart | Promise<BlobPart>>>;

@customElement('slotwise-export')
export class ExportDialog extends Dialog {
  static override styles = [
    controls,
    dialogStyles,
    css`
      .content > .row { flex-wrap: nowrap; padding-top: 12px; border-top: 1px solid var(--rule); }
      h3 { font-size: 15px; font-weight: 600; }
      @media (max-width: 480px) { .content > .row { flex-wrap: wrap; } .content .grow { flex-basis: 100%; } }
      .content button { flex: none; width: 62px; }
    `,
  ];

  @property({ attribute: false }) state!: State;
  @property({ attribute: false }) outcome!: Outcome;
  /** In the Plan mode, whose picture is its own. */
  @property({ attribute: false }) planner?: Planner;
  @state() private failure = '';

  /** In Why, the state's step is one of the proof. */
  private get step(): number | null {
    return this.state.mode === 'why' ? null : this.state.step;
  }

  private pictureWriters(playback: Playback): Writers {
    const { instance } = this.state;
    const { step } = this;
    const colouring = this.planner?.colouring;
    const picture = (ruler: Measure, size = WHOLE, palette = paletteOf(this)) =>
      colouring && playback.problem.objective !== 'matching'
        ? drawPlanSheet(playback, colouring, size, palette, ruler)
        : drawWhole(playback, step, palette, ruler, size);
    const png = () =>
      new Promise<Blob>((resolve, reject) => {
        const [canvas, whole] = [document.createElement('canvas'), picture(measure)];
        // Some browsers allow a canvas no more than 16 million pixels.
        paint(canvas, whole, whole.height > 3000 ? 1 : 2);
        canvas.toBlob((blob) =>
          blob ? resolve(blob) : reject(new Error('This browser made no PNG. Save the SVG.')),
        );
      });
    // An SVG is shown in whatever font its viewer has, so its text is not measured in this one's.
    const title = String(instance.name ?? 'Slotwise');
    const svg = () => toSvg(picture(estimateWidth), title);
    const tikz = () => toTikz(picture(estimateWidth, ON_PAPER, PALETTES.light), title);
    return { SVG: svg, PNG: png, TikZ: tikz };
  }

  private section(title: string, about: string, writers: Writers | null) {
    const buttons = Object.entries(writers ?? {}).map(([format, write]) => {
      const save = async () => {
        try {
          const blob = new Blob([await write()], { type: TYPES[format as keyof Writers] });
          const extension = format === 'TikZ' ? 'tex' : format;
          download(this.state.instance, `${title}.${extension}`.toLowerCase(), blob);
          this.failure = '';
        } catch (error) {
          this.failure = messageOf(error);
        }
      };
      return html`<button aria-label="${title} as ${format}" @click=${save}>${format}</button>`;
    });
    return html`<div class="row">
      <div class="grow"><h3>${title}</h3><p class="hint">${writers ? about : 'There is none yet for this instance.'}</p></div>${buttons}
    </div>`;
  }

  protected override render() {
    const { instance } = this.state;
    const { step } = this;
    const playback = this.outcome.instance === instance ? this.outcome.playback : null;
    const result = playback?.result;
    const dated = playback !== null && hasDates(instance);
    const rows = playback ? rowsInWhole(playback, step) : 0;
    const cut =
      !this.planner && rows < (playback?.problem.jobs.length ?? 0)
        ? `, with rows for the first ${exact(rows)} jobs`
        : '';
    const onPaper = playback && !this.planner ? rowsInWhole(playback, step, ON_PAPER) : rows;
    const tikz = `TikZ is for LaTeX${onPaper < rows ? `, and has rows for ${exact(onPaper)} jobs` : ''}.`;
    return this.frame(
      'Export',
      html`${this.section(
        'Instance',
        'The problem, to open here again or to give to the command.',
        {
          JSON: () => instanceToJson(instance),
          CSV: () => instanceToCsv(instance),
        },
      )}
      ${this.section(
        'Schedule',
        `What runs where and when, and why the rest is left out.${dated ? ' ICS is for calendars.' : ''}`,
        playback && result
          ? {
              JSON: () => resultToJson({ ...result, trace: undefined }),
              CSV: () => scheduleToCsv(result, playback.problem, this.state),
              ...(dated && { ICS: () => scheduleToIcs(result, playback.problem, instance) }),
            }
          : null,
      )}
      ${this.section('Picture', `The timeline ${step === null ? 'of the result' : 'at this step'}${cut}. ${tikz}`, playback && this.pictureWriters(playback))}
      ${this.failure ? html`<p class="note bad" role="alert">${this.failure}</p>` : nothing}`,
    );
  }
}
