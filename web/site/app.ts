/** The page around the workbench: its header, its dialogs, and the opening of files and examples. */
import { css, html, nothing } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { objectiveOf } from '../formats/fields';
import { messageOf } from '../support/errors';
import { icon } from '../views/common/icons';
import { SessionView } from '../views/common/session-view';
import { controls } from '../views/common/styles';
import type { Workbench } from '../views/workbench';
import '../views/workbench';
import { type ExampleRequest, loadExample } from '../examples/load';
import { plannerOf } from '../session/plan/planner';
import type { State } from '../session/state';
import { Opener } from './opener';
import './reading';
import './title';
import { chromeStyles, footer, logo } from './header-footer';
import './dialogs/embed-dialog';
import './dialogs/export-dialog';
import './dialogs/gallery';
import './dialogs/share-dialog';

/** Fires `pick-file` when the user asks to open one, and `score` from the exercises. */
@customElement('slotwise-app')
export class App extends SessionView {
  static override styles = [
    controls,
    chromeStyles,
    css`
      main { padding: 14px 14px 0; --timeline-height: max(340px, 100vh - 390px); --table-height: max(230px, 100vh - 440px); --panel-height: max(560px, 100vh - 112px); }
      slotwise-title { flex: 1 1 0; }
      main { --plan-table-height: max(260px, 100vh - 610px); }
      .own { margin-bottom: 14px; }
      @media print { header, footer, .message, .own { display: none; } main { padding: 0; } }
      .message { position: sticky; top: 8px; z-index: 5; flex-wrap: nowrap; align-items: start; margin-bottom: 14px; border: 1px solid; }
      .message p { padding: 4px 0; }
      @media (max-width: 600px) {
        main { padding: 8px 6px 0; --timeline-height: max(270px, 100svh - 350px); }
        nav { flex-basis: 100%; }
      }
      /* A frame takes its height from the page, so the page must not take its own from the frame. */
      :host(.framed) main { --timeline-height: 440px; --table-height: 360px; --panel-height: none; }
    `,
  ];

  /** What went wrong outside the instance on show. */
  @state() message = '';
  /** The reader's stored work, for as long as the link that was opened in its place is on show. */
  @state() ownWork: { state: State; document: object } | null = null;
  @state() private dialog: 'examples' | 'export' | 'embed' | 'share' | null = null;
  @query('slotwise-workbench') workbench?: Workbench;
  private readonly opener = new Opener(this);

  async openFile(file: File): Promise<void> {
    try {
      await this.opener.read({ name: file.name, content: await file.arrayBuffer(), options: {} });
    } catch {
      this.message = `${file.name} could not be read. If it is a folder, open a file inside it.`;
    }
  }

  openText(content: string): Promise<void> {
    return this.opener.read({ name: null, content, options: {} });
  }

  async openExample(request: ExampleRequest): Promise<void> {
    const opening = ++this.opener.count;
    try {
      const { instance, algorithm } = await loadExample(request);
      if (opening !== this.opener.count) return;
      await this.session.open(instance, { algorithm });
      this.message = '';
    } catch (error) {
      this.message = `The example was not opened. ${messageOf(error)}`;
    }
  }

  private wayBack() {
    const { ownWork, session } = this;
    if (ownWork?.document !== session.document) return nothing;
    return html`<div class="note plain row own">
      <p class="grow">Your own work, “${String(ownWork.state.instance.name || 'Untitled')}”, is kept.
        <button class="link" @click=${() => session.replace(ownWork.state)}>Go back to it</button></p>
      <button class="quiet" aria-label="Dismiss" @click=${() => {
        this.ownWork = null;
      }}>${icon('close')}</button>
    </div>`;
  }

  private dialogs() {
    const { dialog, session } = this;
    const dismiss = () => {
      this.dialog = null;
    };
    if (dialog === 'export')
      return html`<slotwise-export .state=${session.state} .outcome=${session.outcome}
        .planner=${session.state.mode === 'plan' ? plannerOf(session) : undefined} @dismiss=${dismiss}></slotwise-export>`;
    if (dialog === 'embed')
      return html`<slotwise-embed .state=${session.state} @dismiss=${dismiss}></slotwise-embed>`;
    if (dialog === 'share')
      return html`<slotwise-share .state=${session.state} @dismiss=${dismiss}></slotwise-share>`;
    if (dialog === 'examples')
      return html`<slotwise-gallery objective=${objectiveOf(session.state.instance)} @dismiss=${dismiss}></slotwise-gallery>`;
    return nothing;
  }

  protected override render() {
    const show = (dialog: App['dialog']) => () => {
      this.dialog = dialog;
    };
    const message = html`<div class="note bad row message">
      <p class="grow" role="alert">${this.message}</p>
      <button class="quiet" aria-label="Dismiss" @click=${() => {
        this.message = '';
      }}>${icon('close')}</button>
    </div>`;
    const reading = html`<slotwise-reading slot="reading" .session=${this.session}
      @change-reading=${() => this.opener.changeReading()}></slotwise-reading>`;
    return html`<header>
        <p class="brand">${logo}Slotwise</p>
        <slotwise-title .session=${this.session}></slotwise-title>
        <nav aria-label="Site">
          <button @click=${show('examples')}>Examples</button>
          <button @click=${() => this.emit('pick-file')}>Open</button>
          <button @click=${show('export')}>Export</button>
          <a href="guide.html">Guide</a>
          <button @click=${show('embed')}>Embed</button>
          <button class="primary" @click=${show('share')}>Share</button>
        </nav>
      </header>
      <main @example=${({ detail }: CustomEvent<ExampleRequest>) => this.openExample(detail)}
        @open-text=${({ detail }: CustomEvent<string>) => this.openText(detail)}>
        ${this.message ? message : nothing}
        ${this.wayBack()}
        <slotwise-workbench printsPlan site=${location.href.replace(/#.*/s, '')} .session=${this.session} @score=${this.relay}>
          ${this.session.state.table ? reading : nothing}
        </slotwise-workbench>
        ${this.opener.dialog()}
        ${this.dialogs()}
      </main>
      ${footer}`;
  }
}
