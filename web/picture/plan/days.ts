/** A plan's axis: each day's name over its own span, and the hours below it. */
import type { Clock } from '../../formats/clock';
import { DAY, HOUR, MINUTE } from '../../formats/times';
import { within } from '../../results/calendar';
import { dayText, hourText, timeAtWall, wallOf } from '../../results/dates';
import type { Range } from '../../results/playback';
import { drawAxis } from '../axis';
import type { Stage } from '../layout';
import { daysOf } from './fold';

const STEPS = [5, 15, 30, 60, 120, 180, 240, 360, 720].map((minutes) => minutes * MINUTE);
const TICK_ROOM = 46;
const NARROWEST_DAY = 18;

function drawHours(stage: Stage, [start, end]: Range, clock: Clock, limit: number): void {
  const { pen, x, layout } = stage;
  const perSecond = (x(end) - x(start)) / (end - start);
  const step = STEPS.find((each) => each * perSecond >= TICK_ROOM);
  if (!step) return;
  // A day that begins at 09:00 counts from there.
  const unit = end - start < 24 * HOUR ? Math.min(step, HOUR) : step;
  const first = Math.ceil(wallOf(clock, start) / unit) * unit;
  for (let wall = first; wall < wallOf(clock, end); wall += step) {
    // Clear of the line between two days.
    const at = x(timeAtWall(clock, wall)) + (wall % DAY === 0 ? 4 : 0);
    if (at + pen.measure(hourText(wall), 11) > limit) break;
    pen.text(hourText(wall), at, layout.lanes.top - 12, { size: 11 });
  }
}

export function drawDays(stage: Stage): void {
  const { pen, playback, layout, range, left, right, x } = stage;
  const { clock } = playback;
  const days = daysOf(playback).filter((day) => day.range[1] > range[0] && day.range[0] < range[1]);
  const tooShort = range[1] - range[0] < 20 * MINUTE;
  if (!clock || days.length === 0 || tooShort || days.length * NARROWEST_DAY > right - left) {
    drawAxis(stage);
    return;
  }
  pen.layer({ x: 0, y: 0, w: stage.width, h: layout.rows.top });
  const monthOf = (wall?: number) => wall !== undefined && new Date(wall * 1000).getUTCMonth();
  days.forEach(({ midnight, range: [start, end] }, at) => {
    const shown: Range = [Math.max(start, range[0]), Math.min(end, range[1])];
    const next = days[at + 1]?.range[0];
    const parted = days[at - 1]?.range[1] === start;
    const [from, limit] = [
      x(shown[0]) + (parted ? 4 : 0),
      next === undefined ? stage.width : x(next) - 5,
    ];
    const opensMonth = monthOf(midnight) !== monthOf(days[at - 1]?.midnight);
    const forms = opensMonth ? (['long', 'short', 'day'] as const) : (['day'] as const);
    const names = [
      ...forms.map((form) => dayText(midnight, form)),
      dayText(midnight, 'day').slice(4),
    ];
    const name = names.find((each) => pen.measure(each, 13, true) <= limit - from) ?? '';
    pen.text(name, from, layout.axis.top + 10, { fill: pen.colours.ink, size: 13, bold: true });
    const parts = within(stage.stretches ?? [range], shown);
    parts.forEach((part, index) => {
      const after = parts[index + 1];
      drawHours(stage, part, clock, after ? x(after[0]) - 5 : limit);
    });
    // Days with no fold between them are parted by a line.
    if (next === end)
      pen.line([x(end), layout.axis.top + 2, x(end), layout.lanes.top + layout.lanes.height - 4], {
        stroke: pen.colours.edge,
      });
  });
}
