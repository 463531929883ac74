/** The time axis, and what a step marks on it: spans, dividers and "now". */
import { scaleLinear } from 'd3-scale';
import { utcTicks } from 'd3-time';
import type { Clock } from '../formats/clock';
import { timeAtWall } from '../results/dates';
import type { Range } from '../results/playback';
import { exact, timeText } from '../results/wording';
import { clamp } from '../support/numbers';
import { enter, type Stage } from './layout';

interface Tick {
  time: number;
  label: string;
  /** The date, where it differs from the last tick's. */
  day?: string;
}

const dayFormat = new Intl.DateTimeFormat('en-GB', {
  timeZone: 'UTC',
  weekday: 'short',
  day: 'numeric',
  month: 'short',
});

function clockTicks(range: Range, count: number, clock: Clock): Tick[] {
  const dates = utcTicks(clock.wallDate(range[0]), clock.wallDate(range[1]), count);
  const fine = dates.some((date) => date.getTime() % 60_000 !== 0);
  const daily = clock.style === 'date' && dates.every((date) => date.getTime() % 86_400_000 === 0);
  let lastDay = '';
  return dates.flatMap((date) => {
    const time = timeAtWall(clock, +date / 1000);
    if (Math.abs(+clock.wallDate(time) - +date) > 1) return [];
    const label = daily ? dayFormat.format(date) : date.toISOString().slice(11, fine ? 19 : 16);
    const day = daily ? String(date.getUTCFullYear()) : dayFormat.format(date);
    const fresh = clock.style === 'date' && day !== lastDay;
    lastDay = day;
    return [{ time, label, day: fresh ? day : undefined }];
  });
}

export function ticksOf(range: Range, pixels: number, clock: Clock | null, step: number): Tick[] {
  if (clock) return clockTicks(range, Math.max(2, pixels / 85), clock);
  const digits = Math.max(...range.map((time) => exact(Math.round(time)).length));
  const count = Math.max(2, pixels / Math.max(50, digits * 8 + 30));
  const whole = Number.isInteger(step) && range[1] - range[0] >= 1;
  return scaleLinear()
    .domain(range)
    .ticks(count)
    .filter((time) => !whole || Number.isInteger(time))
    .map((time) => ({ time, label: exact(time) }));
}

export function drawAxis(stage: Stage): void {
  const { pen, layout, left, right, width, x } = stage;
  const { axis, height } = layout;
  const bottom = axis.top + axis.height;
  pen.layer({ x: 0, y: 0, w: width, h: height });
  let free = 0;
  for (const tick of ticksOf(stage.range, right - left, stage.playback.clock, stage.problem.step)) {
    const at = Math.round(x(tick.time)) + 0.5;
    pen.line([at, bottom - 3, at, height], { stroke: pen.colours.sunken });
    const half = Math.max(pen.measure(tick.label, 12), pen.measure(tick.day ?? '', 12, true)) / 2;
    const middle = clamp(at, half, width - half);
    if (middle - half < free) continue;
    free = middle + half + 6;
    pen.text(tick.label, middle, bottom - 13, { align: 'center' });
    pen.text(tick.day ?? '', middle, bottom - 28, { align: 'center', bold: true });
  }
}

export function drawSpans(stage: Stage): void {
  const { pen, layout, frame, left, right, x } = stage;
  const { spans, lanes } = layout;
  enter(stage, { top: spans.top, height: layout.height - spans.top }, 'plot');
  const edges = new Set<number>();
  let free = left - 4;
  for (const span of frame.spans.toSorted((a, b) => a.start - b.start)) {
    if (x(span.end) < left || x(span.start) > right) continue;
    const [from, to] = [Math.max(x(span.start), left), Math.min(x(span.end), right)];
    for (const time of [span.start, span.end]) edges.add(Math.round(x(time) / 3) * 3);
    if (from < free - 1) continue;
    const style = { fill: pen.colours.accent, size: 11, bold: true };
    if (span.end === span.start) {
      const text = pen.fit(span.label, right - from, 11, true);
      pen.text(text, from + 4, spans.top + 9, style);
      free = text ? from + pen.measure(text, 11, true) + 8 : free;
    } else if (to - from >= 4) {
      const label = { ...style, text: pen.fit(span.label, to - from - 6, 11, true) };
      const box = { x: from + 1, y: spans.top, w: to - from - 2, h: 17 };
      pen.box({ ...box, fill: pen.colours.accentWash, radius: 4, label });
      free = to;
    }
  }
  // Dividers closer than this would paint the picture over, so they shrink to ticks.
  const bottom = edges.size * 14 > right - left ? lanes.top + 4 : layout.height;
  for (const at of edges)
    pen.line([at + 0.5, spans.top, at + 0.5, bottom], { stroke: pen.colours.faint, dashed: true });
}

export function drawNow(stage: Stage): void {
  const { pen, layout, frame, left, right } = stage;
  if (frame.now === null) return;
  const at = Math.round(stage.x(frame.now)) + 0.5;
  if (at < left - 1 || at > right + 1) return;
  pen.layer({ x: 0, y: 0, w: stage.width, h: layout.height });
  pen.line([at, layout.lanes.top - 3, at, layout.height], {
    stroke: pen.colours.ink,
    dashed: true,
  });
  const text = `t = ${timeText(frame.now, stage.playback.clock)}`;
  const flipped = at + pen.measure(text, 12, true) + 6 > right;
  const style = { fill: pen.colours.ink, bold: true, align: flipped ? 'right' : 'left' } as const;
  pen.text(text, at + (flipped ? -5 : 5), layout.rows.top - 8, style);
}
