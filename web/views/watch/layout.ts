import { css } from 'lit';

/** The workbench where the pseudocode cannot stand beside the picture: a text column, or a phone. */
export const lectureLayout = css`
  .fold { display: none; }
  .reset { margin-top: 8px; padding-block: 2px; }
  @container (max-width: 1149px) { .panels:not(.no-problem, .no-algorithm) { --current-line: block; } }
  @container (max-width: 839px) {
    .panels:not(.no-algorithm) { --current-line: block; }
    /* With these, eight jobs and the player take less than 720 px. */
    .embedded slotwise-watch, .embedded slotwise-your-turn { --timeline-cap: 340px; }
    .embedded:has([role='tablist']) slotwise-watch { --timeline-cap: 324px; }
    .panels.embedded { gap: 8px; }
    .panels.embedded .stage { padding-bottom: 10px; }
    .panels.embedded .stage:not(:has([role='tablist'])) { padding-top: 12px; }
    .embedded.no-problem .algorithm { padding-top: 5px; }
    .embedded.no-problem .fold { display: flex; justify-content: start; width: 100%; margin-bottom: 14px; }
    .embedded.no-problem.folded .algorithm { padding-bottom: 5px; }
    .embedded.no-problem.folded .fold { margin-bottom: 0; }
    .embedded.no-problem.folded :is(slotwise-algorithm-panel, slotwise-plot) { display: none; }
    .fold[aria-expanded='true'] .icon { transform: rotate(90deg); }
  }
`;
