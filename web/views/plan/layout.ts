import { css } from 'lit';

/** The workbench in the Plan mode: the schedule at full width, over the problem and what is left out. */
export const planLayout = css`
  .plan { display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px; --table-height: var(--plan-table-height, 290px); }
  .plan > section { grid-area: auto; }
  /* On a narrow screen, what is said of the chosen job follows the picture. */
  .plan > .problem { order: 1; }
  @container (min-width: 900px) {
    .with-table { grid-template-columns: minmax(0, 1fr) clamp(300px, 28%, 460px); }
    .with-table > .stage { grid-column: 1 / -1; }
    .with-table > .problem { order: 0; }
    /* The problem sets the row's height, and the list beside it scrolls. */
    .with-table > .aside { contain: size; min-height: 380px; --list-height: none; }
  }
`;
