/** A page of reading made from the catalogue, with examples that run where they are named. */
import { css, html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { type AlgorithmInfo, algorithms, type ExampleInfo, examples } from '../../library/index';
import { messageOf } from '../../support/errors';
import { pseudocodeStyles } from '../../views/algorithm/pseudocode';
import { controls } from '../../views/common/styles';
import { View } from '../../views/common/view';
import { chromeStyles, footer, logo } from '../header-footer';
import './live-example';

export interface Demonstration {
  label: string;
  example: string;
  algorithm: string;
}

export abstract class Article extends View {
  static override styles = [
    controls,
    chromeStyles,
    pseudocodeStyles,
    css`
      .page { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px 40px; max-width: 1240px; margin: auto; padding: 24px 14px; }
      main { font-size: 16px; line-height: 1.55; }
      main, section { display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px; align-content: start; }
      main :is(p, dl) { max-width: 46em; }
      h1 { font-size: 30px; line-height: 1.2; letter-spacing: -0.01em; }
      h2 { margin-top: 30px; font-size: 23px; line-height: 1.25; }
      h3 { font-size: 18px; line-height: 1.3; }
      h2, .card { scroll-margin-top: 16px; }
      code { margin-left: 4px; padding: 2px 6px; border-radius: 5px; background: var(--sunken); color: var(--muted); font-size: 13px; font-weight: 400; }
      .card { gap: 10px; padding: 16px 18px; border: 1px solid var(--rule); border-radius: 12px; background: var(--surface); font-size: 15px; }
      .card slotwise-live-example { padding: 14px 0 0; border-width: 1px 0 0; border-radius: 0; }
      .card .code { margin: 0 6px; }
      .halves { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 340px), 1fr)); gap: 10px 28px; }
      [aria-expanded='true'], [aria-expanded='true']:hover { border-color: var(--accent); background: var(--accent-wash); color: var(--accent); }
      dl { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 4px 16px; margin: 0; }
      .path { display: grid; gap: 4px; max-width: 46em; margin: 0; padding-left: 22px; }
      .row + [data-example], slotwise-live-example + [data-example] { margin-top: 12px; }
      h3 code { scroll-margin-top: 80px; }
      .pair { display: grid; gap: 2px; align-content: start; padding: 10px 12px; border-radius: 8px; background: var(--sunken); }
      dt { font-weight: 600; }
      dd { margin: 0; }
      .contents { font-size: 14px; }
      .contents ul { padding: 0; list-style: none; }
      .contents a { display: block; padding: 3px 0; color: var(--ink); font-weight: 600; text-decoration: none; }
      .contents a:hover { color: var(--accent); }
      .contents ul ul { display: none; margin: 0 0 10px 10px; font-size: 13px; }
      .contents ul ul a { color: var(--muted); font-weight: 400; }
      @media (min-width: 1000px) {
        .page { grid-template-columns: 230px minmax(0, 1fr); }
        .contents { position: sticky; top: 16px; align-self: start; max-height: calc(100vh - 32px); overflow: auto; scrollbar-width: thin; }
        .contents ul ul { display: block; }
      }
    `,
  ];

  @state() protected catalogue: AlgorithmInfo[] = [];
  @state() protected families: ExampleInfo[] = [];
  @state() private failure = '';
  /** For each card, what is running in it. */
  @state() private running = new Map<string, Demonstration>();

  /** The browser does not look for an address's anchor inside a shadow root. */
  private readonly goToAnchor = () => {
    const target = this.shadowRoot?.getElementById(location.hash.slice(1));
    target?.setAttribute('tabindex', '-1');
    target?.focus({ preventScroll: true });
    target?.scrollIntoView();
  };

  override async connectedCallback(): Promise<void> {
    super.connectedCallback();
    addEventListener('hashchange', this.goToAnchor);
    try {
      [this.catalogue, this.families] = await Promise.all([algorithms(), examples()]);
    } catch (error) {
      this.failure = messageOf(error);
    }
    await this.updateComplete;
    this.goToAnchor();
  }

  /** A button for each demonstration; the one that is pressed runs below them. */
  protected demonstrations(card: string, offered: Demonstration[]) {
    if (offered.length === 0) return nothing;
    const running = this.running.get(card);
    const button = (each: Demonstration) => {
      const open = running?.label === each.label;
      return html`<button aria-expanded=${open} @click=${() => {
        this.running = new Map(this.running).set(card, each);
        if (open) this.running.delete(card);
      }}>${each.label}</button>`;
    };
    return html`<div class="row">${offered.map(button)}</div>
      ${running ? html`<slotwise-live-example example=${running.example} algorithm=${running.algorithm}></slotwise-live-example>` : nothing}`;
  }

  protected frame(
    page: 'guide' | 'errata',
    contents: { id: string; title: string; parts: { id: string; title: string }[] }[],
    body: TemplateResult,
  ) {
    const link = ({ id, title }: { id: string; title: string }) =>
      html`<a href="#${id}">${title}</a>`;
    return html`<header>
        <a class="brand" href="index.html">${logo}Slotwise</a>
        <nav aria-label="Site">
          <a href="index.html">Solver</a>
          <a href="guide.html" aria-current=${page === 'guide' ? 'page' : nothing}>Guide</a>
          <a href="errata.html" aria-current=${page === 'errata' ? 'page' : nothing}>Errata</a>
          <a href="lesson.html">Lesson</a>
        </nav>
      </header>
      <div class="page">
        <nav class="contents" aria-label="Contents"><ul>
          ${contents.map((each) => html`<li>${link(each)}<ul>${each.parts.map((part) => html`<li>${link(part)}</li>`)}</ul></li>`)}
        </ul></nav>
        <main>${this.failure ? html`<p class="note bad" role="alert">${this.failure}</p>` : nothing}${body}</main>
      </div>
      ${footer}`;
  }
}
