import { css } from 'lit';

export const ROW_HEIGHT = 32;

export const jobTableStyles = css`
  .grid {
    position: relative; max-height: var(--table-height, 420px); margin: 0 -6px; overflow: auto; font-size: 14px;
    scrollbar-width: thin; scrollbar-color: var(--faint) transparent; scroll-padding-top: ${ROW_HEIGHT}px;
    overflow-anchor: none;
  }
  [role='rowgroup'] { position: relative; min-width: var(--least); }
  [role='row'] {
    display: grid; grid-template-columns: var(--columns); width: 100%; height: ${ROW_HEIGHT}px;
    border-bottom: 1px solid var(--rule);
  }
  .head { position: sticky; top: 0; z-index: 1; background: var(--surface); }
  .body [role='row'] { position: absolute; contain: strict; }
  [role='columnheader'] { align-self: center; padding: 0 6px; color: var(--muted); font-size: 12.5px; font-weight: 600; text-align: right;
    overflow: clip; overflow-clip-margin: 4px; white-space: nowrap;
  }
  [role='gridcell'] { position: relative; display: flex; align-items: center; min-width: 0; }
  input {
    width: 100%; height: 100%; padding: 0 6px; border: 0; border-radius: 4px; background: none; text-align: right;
    text-overflow: ellipsis; font-variant-numeric: tabular-nums;
  }
  input:hover:not([readonly], [aria-invalid='true']) { background: var(--sunken); }
  input:focus-visible { outline-offset: -2px; }
  input[aria-invalid='true']:focus-visible { outline-color: var(--bad); }
  input[type='checkbox'] { width: 16px; height: 16px; margin: 0 0 0 8px; cursor: pointer; }
  input[type='checkbox']:focus-visible { outline-offset: 1px; }
  .chosen, [aria-selected='true'] { background: var(--accent-wash); }
  [aria-selected='true'] { box-shadow: 0 1px 0 var(--accent), 0 -1px 0 var(--accent); }
  .planned input { color: var(--muted); }
  .words, .words input { text-align: left; }
  :not(.words) + .words { margin-left: var(--indent); }
  .swatch { position: absolute; left: 6px; }
  .id input { padding-left: 23px; }
  button.quiet { min-width: 24px; min-height: 24px; padding: 0; color: var(--muted); opacity: 0; }
  [role='row']:is(:hover, :focus-within) button.quiet { opacity: 1; }
  @media (hover: none) { button.quiet { opacity: 1; } }
  .icon { width: 13px; height: 13px; }
`;
