/** The look that views share. */
import { css } from 'lit';

export const controls = css`
  :host { display: block; min-width: 0; color: var(--ink); }
  :host([hidden]), [hidden] { display: none !important; }
  * { box-sizing: border-box; }
  p, h1, h2, h3, ul, ol, figure { margin: 0; }
  p, li { overflow-wrap: anywhere; }
  :focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
  sub, sup { line-height: 0; }
  a { color: var(--accent); }
  button, select, input, textarea { font: inherit; color: inherit; }
  button, select, .field {
    min-height: 36px; padding: 0 12px; border: 1px solid var(--edge); border-radius: 8px;
    background-color: var(--surface);
  }
  button {
    display: inline-flex; align-items: center; justify-content: center; gap: 6px;
    font-weight: 500; cursor: pointer;
  }
  button:hover { background-color: var(--sunken); }
  button[aria-disabled='true'] { color: var(--faint); background: none; cursor: default; }
  button.primary { border-color: var(--accent); background: var(--accent); color: var(--on-accent); }
  button.primary:hover { filter: brightness(1.1); }
  button.quiet {
    min-width: 28px; min-height: 28px; padding: 0 7px; border-color: transparent; font-size: 13px;
  }
  button.quiet:not(:hover) { background: none; }
  button.quiet[aria-pressed='true'] { background: var(--accent-wash); color: var(--accent); }
  button.link {
    min-height: 26px; padding: 0; border: 0; background: none; color: var(--accent);
    text-align: left;
  }
  button.link:hover { text-decoration: underline; }
  select {
    max-width: 100%; padding-right: 28px; appearance: none; text-overflow: ellipsis;
    font-weight: 500; cursor: pointer;
    background-image: linear-gradient(45deg, transparent 50%, var(--muted) 50%),
      linear-gradient(135deg, var(--muted) 50%, transparent 50%);
    background-position: right 16px center, right 11px center;
    background-size: 5px 5px; background-repeat: no-repeat;
  }
  input { accent-color: var(--accent); }
  ::placeholder { color: var(--muted); opacity: 1; }
  [aria-invalid='true'] { background: var(--bad-wash); box-shadow: inset 0 0 0 2px var(--bad); }
  summary { padding: 3px 0; color: var(--muted); font-size: 13px; font-weight: 600; cursor: pointer; }
  .icon {
    flex: none; width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-width: 1.7;
    stroke-linecap: round; stroke-linejoin: round;
  }
  .caption { color: var(--muted); font-size: 13px; font-weight: 600; }
  .hint { color: var(--muted); font-size: 13px; }
  .row { display: flex; flex-wrap: wrap; align-items: center; gap: 8px; }
  .stack { display: grid; grid-template-columns: minmax(0, 1fr); gap: 12px; align-content: start; }
  .grow { flex: 1; min-width: 0; }
  .note { padding: 8px 12px; border-radius: 8px; background: var(--warn-wash); color: var(--warn-ink); font-size: 14px; }
  .note.bad { background: var(--bad-wash); color: var(--bad); }
  .note.good { background: var(--good-wash); color: var(--good-ink); }
  .note.plain { background: var(--accent-wash); color: var(--ink); }
  .swatch { display: inline-block; flex: none; width: 10px; height: 10px; border-radius: 3px; }
  .unseen {
    position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%);
    white-space: nowrap;
  }
`;

/** A row of large figures, each under its name. */
export const tiles = css`
  .tiles { display: flex; flex-wrap: wrap; gap: 6px 28px; margin: 0; }
  .tiles dt { color: var(--muted); font-size: 14px; }
  .tiles dd { margin: 0; font-size: 26px; font-weight: 700; line-height: 1.2; font-variant-numeric: tabular-nums; }
`;

export const tables = css`
  table { width: 100%; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
  th, td { padding: 6px 8px; border-bottom: 1px solid var(--rule); text-align: left; font-weight: 400; }
  thead th { color: var(--muted); font-size: 12.5px; font-weight: 600; }
  .number { text-align: right; white-space: nowrap; }
  .scrolls { position: relative; overflow: auto; }
`;
