import { html } from 'lit';

const ICONS = {
  first: 'M4 3v10M12 3.5 7 8l5 4.5',
  back: 'M10.5 3.5 5.5 8l5 4.5',
  forward: 'M5.5 3.5 10.5 8l-5 4.5',
  last: 'M12 3v10M4 3.5 9 8l-5 4.5',
  play: 'M4.5 3.5v9L12 8z',
  pause: 'M5 3.5v9M6 3.5v9M10 3.5v9M11 3.5v9',
  plus: 'M8 3.5v9M3.5 8h9',
  minus: 'M3.5 8h9',
  close: 'm4 4 8 8M12 4l-8 8',
  undo: 'M5.5 3 2.5 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7',
  redo: 'm10.5 3 3 3-3 3M13 6H6.5a3.5 3.5 0 0 0 0 7H9',
};

export const icon = (name: keyof typeof ICONS) =>
  html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${ICONS[name]} /></svg>`;
