/** The colours of both themes, for style sheets and for the canvas alike. */

const light = {
  page: '#f5f6f8',
  surface: '#ffffff',
  sunken: '#f0f2f6',
  rule: '#e2e5eb',
  edge: '#c5cbd6',
  faint: '#a3acbb',
  ink: '#1a2233',
  muted: '#566176',
  accent: '#2456d6',
  onAccent: '#ffffff',
  accentWash: '#edf2ff',
  good: '#19906a',
  goodInk: '#0d6648',
  goodWash: '#e4f5ee',
  warnInk: '#7a4a00',
  warnWash: '#fff5df',
  bad: '#b3203a',
  badWash: '#fdecef',
};

export type Colours = typeof light;

const dark: Colours = {
  page: '#0f131a',
  surface: '#181d27',
  sunken: '#222936',
  rule: '#2b3342',
  edge: '#465166',
  faint: '#5f6b80',
  ink: '#e8ecf4',
  muted: '#a3aec2',
  accent: '#86a9ff',
  onAccent: '#0f131a',
  accentWash: '#202c49',
  good: '#45c79a',
  goodInk: '#86e3c1',
  goodWash: '#15332b',
  warnInk: '#f3cd85',
  warnWash: '#362b14',
  bad: '#ff9aa9',
  badWash: '#3d1d25',
};

/** `onAccent` is legible on each of these. */
const JOBS = {
  light: '#2456d6 #b45a00 #14805e #8450d0 #c73e5b #0f7c9f #6b7a12 #965a30 #b2379f #4f6485',
  dark: '#7fa3ff #f5a54a #4cc9a0 #b999f5 #f7899e #55c1e3 #b5c653 #d6a178 #e98bda #9fb2d1',
};

export type Scheme = 'light' | 'dark';

export interface Palette extends Colours {
  jobs: string[];
}

export const PALETTES: Record<Scheme, Palette> = {
  light: { ...light, jobs: JOBS.light.split(' ') },
  dark: { ...dark, jobs: JOBS.dark.split(' ') },
};

export const FONT =
  'Inter, -apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif';

/** `share` of the first colour, and the rest of the second. */
export function mix(first: string, second: string, share: number): string {
  const channel = (colour: string, at: number) => Number.parseInt(colour.slice(at, at + 2), 16);
  const mixed = [1, 3, 5].map((at) =>
    Math.round(channel(first, at) * share + channel(second, at) * (1 - share)),
  );
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}
