/** The palettes as CSS variables, and the one that an element has been given. */
import { FONT, PALETTES, type Palette, type Scheme } from '../../picture/palette';

/** Fired on the window when an element's theme or height has changed, since a canvas does not follow CSS. */
export const RESTYLED = 'slotwise-restyled';

const dashed = (name: string) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function variables(scheme: Scheme): string {
  const { jobs, ...colours } = PALETTES[scheme];
  return [
    `color-scheme: ${scheme}; --scheme: ${scheme};`,
    ...Object.entries(colours).map(([name, colour]) => `--${dashed(name)}: ${colour};`),
    ...jobs.map((colour, index) => `--job-${index}: ${colour};`),
  ].join(' ');
}

export const schemeRules = (selector: string, scheme: Scheme) =>
  `${selector} { ${variables(scheme)} }`;

/** The rules that give everything under `selector` its theme. */
export function themeRules(selector: string): string {
  return `${selector} { font-family: ${FONT}; ${variables('light')} }
@media (prefers-color-scheme: dark) { ${schemeRules(selector, 'dark')} }`;
}

export function paletteOf(element: Element): Palette {
  const scheme = getComputedStyle(element).getPropertyValue('--scheme').trim();
  return PALETTES[scheme === 'dark' ? 'dark' : 'light'];
}

export const jobVariable = (job: number) =>
  job < 0 ? 'var(--muted)' : `var(--job-${job % PALETTES.light.jobs.length})`;
