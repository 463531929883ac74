/** A picture as a list of shapes, which the canvas paints and the SVG export writes out. */
import type { TraceRun } from '../engine/types';
import { mix, type Palette } from './palette';

export interface Rect {
  x: number;
  y: number;
  w: number;
  h: number;
}

export interface Label {
  text: string;
  fill: string;
  size: number;
  bold?: boolean;
  /** Written from the bottom up, for a narrow box. */
  turned?: boolean;
}

export interface Box extends Rect {
  kind: 'box';
  fill?: string;
  stroke?: string;
  weight?: number;
  radius?: number;
  dashed?: boolean;
  label?: Label;
  /** In place of one label in the middle: several, one below another at the left. */
  lines?: Label[];
  /** A box glides from where its key stood in the last picture; a new one from `origin`. */
  key?: string;
  origin?: string;
}

export interface Line {
  kind: 'line';
  /** x and y by turns. */
  points: number[];
  stroke?: string;
  weight?: number;
  dashed?: boolean;
  fill?: string;
}

export interface Text extends Label {
  kind: 'text';
  x: number;
  /** The middle of the line of text. */
  y: number;
  align?: 'left' | 'center' | 'right';
}

export type Shape = Box | Line | Text;

export const LINE_HEIGHT = 14;
export const LINE_INSET = 5;

/** A box's words, each in its place. */
export function textsOf({ x, y, w, h, label, lines = [] }: Box): Omit<Text, 'kind'>[] {
  const middle = lines[0]?.turned ? lines[0] : label;
  if (middle?.text) return [{ ...middle, x: x + w / 2, y: y + h / 2, align: 'center' }];
  const top = y + h / 2 - ((lines.length - 1) * LINE_HEIGHT) / 2;
  return lines.map((line, at) => ({ ...line, x: x + LINE_INSET, y: top + at * LINE_HEIGHT }));
}

export interface Layer {
  clip: Rect;
  shapes: Shape[];
}

/** What can be dragged: a whole window, one of its ends, or the job's length. */
export type Part = 'window' | 'release' | 'deadline' | 'length';

/** A place that answers the pointer. */
export interface Spot extends Rect {
  job: number;
  tip?: () => string;
  /** For a block in a lane. */
  run?: TraceRun;
  grip?: { window: number; part: Part };
}

export interface Picture {
  width: number;
  height: number;
  background: string;
  layers: Layer[];
  spots: Spot[];
}

export type Measure = (text: string, size: number, bold?: boolean) => number;

export class Pen {
  readonly layers: Layer[] = [];
  readonly spots: Spot[] = [];
  private current: Layer = { clip: { x: 0, y: 0, w: 0, h: 0 }, shapes: [] };
  private readonly tints: string[];

  constructor(
    readonly colours: Palette,
    readonly measure: Measure,
    /** Which of the colours a job takes; -1 for none. */
    private readonly hueOf = (job: number) => job,
  ) {
    this.tints = colours.jobs.map((colour) => mix(colour, colours.surface, 0.2));
  }

  colour(job: number): string {
    return this.colours.jobs[this.hueOf(job) % this.tints.length] ?? this.colours.muted;
  }

  tint(job: number): string {
    return this.tints[this.hueOf(job) % this.tints.length] ?? this.colours.rule;
  }

  /** What follows is clipped to `clip`. */
  layer(clip: Rect): void {
    this.current = { clip, shapes: [] };
    this.layers.push(this.current);
  }

  box(box: Omit<Box, 'kind'>): void {
    this.current.shapes.push({ kind: 'box', ...box });
  }

  line(points: number[], style: Omit<Line, 'kind' | 'points'>): void {
    this.current.shapes.push({ kind: 'line', points, ...style });
  }

  text(text: string, x: number, y: number, style: Partial<Text> = {}): void {
    if (text)
      this.current.shapes.push({
        kind: 'text',
        text,
        x,
        y,
        fill: this.colours.muted,
        size: 12,
        ...style,
      });
  }

  spot(spot: Spot): void {
    const { x, y, w, h } = this.current.clip;
    const [left, top] = [Math.max(spot.x, x), Math.max(spot.y, y)];
    const [right, bottom] = [Math.min(spot.x + spot.w, x + w), Math.min(spot.y + spot.h, y + h)];
    if (right > left && bottom > top)
      this.spots.push({ ...spot, x: left, y: top, w: right - left, h: bottom - top });
  }

  /** As much of `text` as fits, with an ellipsis; nothing where too little would be left. */
  fit(text: string, room: number, size: number, bold = false): string {
    if (room < size / 2) return '';
    const width = this.measure(text, size, bold);
    if (width <= room) return text;
    const letters = [...text];
    // Names that end in a number mostly differ only there.
    const numbered = /\d$/.test(text);
    for (let count = Math.floor((letters.length * room) / width); count >= 2; count--) {
      const tail = numbered ? count >> 1 : 0;
      const head = letters
        .slice(0, count - tail)
        .join('')
        .trimEnd();
      const cut = `${head}…${letters.slice(letters.length - tail).join('')}`;
      if (this.measure(cut, size, bold) <= room) return cut;
    }
    return '';
  }
}
