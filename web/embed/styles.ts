/** The element's own look, and what stands in its place until it is ready. */
import { css, html, unsafeCSS } from 'lit';
import { controls } from '../views/common/styles';
import { schemeRules, themeRules } from '../views/common/theme';
import { probeStyles } from './host-scheme';

/** In pixels: what Watch keeps to in a text column. A host that measures early makes room for this. */
export const USUAL_HEIGHT = 720;

export const PLACEHOLDER = html`<p class="placeholder hint"><span class="screen">Slotwise is loading…</span>
  <span class="paper">This figure was not ready. Wait a moment, and print the page again.</span></p>`;

export const elementStyles = [
  controls,
  probeStyles,
  css`
    :host { margin: 1em 0; }
    /* Nothing is inherited from the host page, however it sets it. */
    .sealed {
      all: initial; display: block; direction: ltr; color: var(--ink); font-size: 15px; line-height: 1.45;
      position: relative; max-height: 100%; overflow: auto; container-type: inline-size;
      /* Each part takes the room, less what stands above and below it. */
      --room: ${USUAL_HEIGHT}px; --table-height: 300px;
      --timeline-height: max(160px, var(--room) - 320px); --panel-height: calc(var(--room) - 10px);
    }
    @container (max-width: 839px) { .fixed slotwise-workbench { --timeline-height: max(160px, var(--room) - 380px); } }
    /* Here the algorithm stands beside a player so narrow that it takes two rows. */
    @container (840px <= width < 940px) { slotwise-workbench { --timeline-height: max(160px, var(--room) - 390px); } }
    ${unsafeCSS(themeRules('.sealed'))}
    ${unsafeCSS(schemeRules('.light', 'light'))}
    ${unsafeCSS(schemeRules('.dark', 'dark'))}
    .waiting, .fixed { height: var(--room); }
    .placeholder { display: grid; place-items: center; height: 100%; border: 1px solid var(--rule); border-radius: 12px; background: var(--surface); }
    .note { margin-bottom: 8px; }
    .paper { display: none; }
    @media print {
      .sealed { overflow: visible; break-inside: avoid; -webkit-print-color-adjust: exact; print-color-adjust: exact; }
      .waiting, .fixed { height: auto; }
      .screen { display: none; }
      .paper { display: inline; padding: 2em; }
    }
  `,
];
