/** The header's look and the footer, which every page of the site shares. */
import { css, html } from 'lit';

export const logo = html`<svg width="24" height="20" viewBox="0 0 24 20" aria-hidden="true">
  <rect x="0" y="0" width="13" height="5.5" rx="2.7" fill="#2456d6" />
  <rect x="6" y="7" width="17" height="5.5" rx="2.7" fill="#e8850c" />
  <rect x="2" y="14" width="10" height="5.5" rx="2.7" fill="#1f9d78" />
</svg>`;

export const footer = html`<footer class="hint">
  Solved on your own machine: nothing is sent anywhere. Free software, with GLPK, under the
  <a href="LICENSE.txt">GNU GPL 3 or later</a>, with <a href="NOTICES.txt">the work of others</a>. The source is the Slotwise repository, which this site's host can give you.
</footer>`;

export const chromeStyles = css`
  header {
    display: flex; flex-wrap: wrap; align-items: center; gap: 0 16px; padding: 7px 12px 7px 20px;
    border-bottom: 1px solid var(--rule); background: var(--surface);
  }
  .brand { display: flex; align-items: center; gap: 8px; min-height: 36px; color: inherit; font-size: 18px; font-weight: 700; text-decoration: none; }
  header nav { display: flex; gap: 2px; margin-left: auto; }
  header nav > * {
    display: inline-flex; align-items: center; min-height: 36px; padding: 0 11px; border: 0; border-radius: 8px;
    color: inherit; font-weight: 500; text-decoration: none;
  }
  header nav > :hover, header nav > [aria-current] { background: var(--sunken); }
  header nav > button.primary { margin-left: 6px; color: var(--on-accent); }
  footer { padding: 12px 20px 16px; font-size: 12px !important; text-align: center; }
  @media (max-width: 600px) {
    header { padding: 4px 14px; }
    header nav { justify-content: space-between; margin: 0 -8px; flex-grow: 1; gap: 0; }
    header nav > * { padding: 0 4px; font-size: 14px; }
    header nav > button.primary { margin: 0; padding: 0 8px; }
  }
`;
