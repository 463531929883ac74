import { css } from 'lit';

export const whyStyles = css`
  :host { container-type: inline-size; }
  .why { display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px 20px; }
  .stack { gap: 10px; }
  .stale slotwise-why-picture { filter: grayscale(1); }
  h2 { font-size: 18px; font-weight: 400; line-height: 1.3; }
  h2 b { display: inline-block; }
  select { width: 100%; }
  .note.plain { min-height: 64px; padding: 10px 14px; font-size: 14.5px; line-height: 1.4; }
  .holds { color: var(--good-ink); font-weight: 600; font-variant-numeric: tabular-nums; }
  .claim { display: block; margin-bottom: 4px; font-weight: 600; }
  .note .holds { display: inline-block; }
  .cases { gap: 4px; }
  button.quiet { border-color: var(--rule); }
  .cases select { width: auto; }
  .steps button { width: 40px; height: 40px; padding: 0; }
  .link { justify-self: start; }
  /* The buttons stand still while the sentence changes its height. */
  @container (max-width: 819px) { .note:has(.claim), .cases { order: 1; } }
  ol { padding: 0; list-style: none; }
  ol button {
    display: grid; grid-template-columns: 18px 1fr; gap: 2px 6px; align-items: start; width: 100%; padding: 8px 10px;
    border: 0; font-size: 14.5px; font-weight: 400; line-height: 1.4; text-align: left;
  }
  ol .holds { grid-column: 2; }
  ol .hint { font-weight: 400; }
  :is(ol, .rows) button:is([aria-current='step'], [aria-pressed='true']) { background: var(--accent-wash); }
  @container (min-width: 820px) {
    .why { grid-template-columns: minmax(0, 1fr) clamp(280px, 33%, 400px); }
    /* The list beside it has the claim. */
    .claim { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
    .side { padding-left: 16px; border-left: 1px solid var(--rule); }
    h2 { font-size: 22px; }
  }
`;
