/** A fact of a proof, or a row of an LP, drawn on the schedules that it compares. */
import type { Bar, Fact, Why } from '../../engine/types';
import type { Playback } from '../../results/playback';
import { nameOf } from '../../results/problem';
import { timeText } from '../../results/wording';
import { clamp } from '../../support/numbers';
import { ticksOf } from '../axis';
import { shortName } from '../blocks';
import type { Palette } from '../palette';
import { type Measure, Pen, type Picture, type Rect } from '../shapes';
import { DOTS, type Plan, planOf, rangeOf } from './layout';

export interface Scene {
  why: Why;
  playback: Playback;
  focus: Pick<Fact, 'bands' | 'lit' | 'arrows' | 'spans'>;
  /** The arrows around the focus, drawn faintly. */
  others: Fact['arrows'];
  /** Whether any step has arrows, so that the bands stand still from step to step. */
  arrows: boolean;
}

const SPAN_STRIP = 20;

function drawSpans(pen: Pen, plan: Plan, { focus }: Scene, top: number): void {
  const { accent, accentWash } = pen.colours;
  const taken: [number, number][] = [];
  const at = (time: number) => clamp(plan.x(time), plan.left, plan.right);
  for (const { start, end } of focus.spans) {
    const [from, to] = [at(start), at(end)];
    if (to > from) pen.box({ x: from, y: top, w: to - from, h: 17, fill: accentWash, radius: 3 });
    for (const edge of new Set([from, to]))
      pen.line([edge, top, edge, plan.height], { stroke: accent, dashed: true });
  }
  for (const { start, end, label } of focus.spans) {
    const [from, to] = [at(start), at(end)];
    const w = pen.measure(label, 12, true);
    const inside = to - from >= w + 6;
    const beside = to + w + 5 > plan.right ? from - w - 4 : to + 4;
    const x = inside ? (from + to - w) / 2 : Math.max(0, beside);
    if (!label || taken.some(([a, b]) => x < b + 4 && a < x + w + 4)) continue;
    taken.push([x, x + w]);
    pen.text(label, x, top + 9, { fill: accent, bold: true });
  }
}

function drawBars(pen: Pen, plan: Plan, { why, focus, playback }: Scene): void {
  const lit = new Set([...focus.lit, ...focus.arrows.flatMap(({ from, to }) => [from, to])]);
  const fading = new Set(focus.arrows.length ? [] : focus.lit.map((bar) => why.bars[bar]?.band));
  for (const [index, box] of plan.boxes) {
    const { job, band, start, end, note } = why.bars[index] as Bar;
    const faded = fading.has(band) && !lit.has(index);
    const size = box.h >= 26 ? 13 : 11;
    const name = nameOf(playback.problem, job);
    const fits = (text: string) => pen.measure(text, size, true) <= box.w - 4;
    const short = shortName(pen, name, box.w - 5, size);
    const stacked = box.h >= 32 && short && note && fits(note) && !fits(`${name} · ${note}`);
    const noted = [`${name} · ${note}`, `${[...short][0] ?? name} · ${note}`, note].find(fits);
    const text = stacked || box.h < 12 ? '' : (note && noted) || short;
    const ink = { fill: faded ? pen.colours.ink : pen.colours.onAccent, bold: !faded };
    const outlined = lit.has(index) && focus.arrows.length + focus.lit.length <= 16;
    pen.box({
      ...box,
      fill: faded ? pen.tint(job) : pen.colour(job),
      stroke: outlined ? pen.colours.ink : undefined,
      weight: 2,
      radius: Math.min(6, box.h / 5),
      label: { text, size, ...ink },
    });
    for (const [at, line] of stacked ? [short, note].entries() : [])
      pen.text(line, box.x + box.w / 2, box.y + box.h / 2 + 14 * at - 7, {
        ...ink,
        size: 12,
        align: 'center',
      });
    const during = [start, end].map((time) => timeText(time, playback.clock)).join(' to ');
    pen.spot({ ...box, job: index, tip: () => `${name}: ${during}${note && ` (${note})`}` });
  }
}

function drawArrow(pen: Pen, plan: Plan, arrow: Fact['arrows'][0], stroke: string, weight: number) {
  const [from, to] = [plan.boxes.get(arrow.from), plan.boxes.get(arrow.to)];
  if (!from || !to) return;
  const across = ({ x, w }: Rect) =>
    arrow.at === undefined ? x + w / 2 : clamp(plan.x(arrow.at), x + 1, x + w - 1);
  const down = to.y >= from.y ? 1 : -1;
  const level = to.y === from.y;
  const [x0, x1] = [across(from), across(to)];
  const y0 = down > 0 && !level ? from.y + from.h : from.y;
  const tip = down > 0 ? to.y : to.y + to.h;
  const y1 = tip - 7 * down;
  const [bend0, bend1] = level ? [y0 - 24, y1 - 17] : [(y0 + y1) / 2, (y0 + y1) / 2];
  const points = Array.from({ length: 21 }, (_, step) => {
    const [t, u] = [step / 20, 1 - step / 20];
    const y = u ** 3 * y0 + 3 * u * t * (u * bend0 + t * bend1) + t ** 3 * y1;
    return [x0 + (x1 - x0) * t * t * (3 - 2 * t), y];
  });
  pen.line(points.flat(), { stroke, weight });
  pen.line([x1 - 4.5, y1 - down, x1, tip, x1 + 4.5, y1 - down], { fill: stroke });
}

/** Under each of the algorithm's runs: a dot for each run that it pays for, and a ring for each more that it could. */
function drawPlaces(pen: Pen, plan: Plan, { why, focus, others }: Scene): void {
  const arrows = [...others, ...focus.arrows];
  for (const [index, box] of plan.boxes) {
    if (why.bars[index]?.band !== 1) continue;
    const paid = [...new Set(arrows.filter(({ to }) => to === index).map(({ from }) => from))];
    const pitch = clamp((box.w + 1) / why.places, 5, 16);
    const size = pitch * 0.8;
    for (let place = 0; place < why.places; place++) {
      const job = why.bars[paid[place] ?? -1]?.job;
      const x = box.x + box.w / 2 + (place - why.places / 2 + 0.1) * pitch;
      const look = job === undefined ? { stroke: pen.colours.faint } : { fill: pen.colour(job) };
      pen.box({ x, y: box.y + box.h + 15 - size / 2, w: size, h: size, radius: size / 2, ...look });
    }
  }
  const last = plan.lanes.at(-1);
  if (last && plan.left > 60) pen.text('Pays for', 0, last.y + last.h + DOTS / 2, { size: 13 });
}

export function drawWhy(scene: Scene, width: number, colours: Palette, measure: Measure): Picture {
  const { why, playback, focus, others, arrows } = scene;
  const { clock, problem } = playback;
  const range = rangeOf(why, playback.extent);
  const axis = clock?.style === 'date' ? 34 : 20;
  const plan = planOf(why, focus.bands, { width, range, arrows, measure, top: axis + SPAN_STRIP });
  const pen = new Pen(colours, measure);
  pen.layer({ x: 0, y: 0, w: width, h: plan.height });
  let free = 0;
  for (const { time, label, day = '' } of ticksOf(
    range,
    plan.right - plan.left,
    clock,
    problem.step,
  )) {
    const half = Math.max(measure(label, 12), measure(day, 12, true)) / 2;
    const middle = clamp(plan.x(time), half, width - half);
    if (middle - half < free) continue;
    free = middle + half + 6;
    pen.text(label, middle, axis - 10, { align: 'center' });
    pen.text(day, middle, axis - 25, { align: 'center', bold: true });
  }
  for (const { name, y, h } of plan.lanes) {
    pen.box({ x: plan.left, y, w: plan.right - plan.left, h, fill: colours.sunken, radius: 6 });
    const size = plan.left > 100 ? 12 : 11;
    const tail = name.replace(/^\S+ (?=\d)/, '');
    const text = [name, tail].find((each) => measure(each, size) <= plan.left - 6);
    if (h >= 11) pen.text(text ?? pen.fit(name, plan.left - 6, size), 0, y + h / 2, { size });
  }
  for (const arrow of others.slice(0, 300)) drawArrow(pen, plan, arrow, colours.faint, 1.2);
  drawBars(pen, plan, scene);
  drawSpans(pen, plan, scene, axis);
  if (why.places && focus.bands[0] === 0) drawPlaces(pen, plan, scene);
  for (const { text, y, above } of plan.titles) {
    const size = above ? 13 : 14;
    if (above)
      pen.box({ x: 0, y: y - 8, w: measure(text, size, true) + 4, h: 16, fill: colours.surface });
    pen.text(text, 0, y, { fill: colours.ink, bold: true, size });
  }
  for (const arrow of focus.arrows)
    drawArrow(pen, plan, arrow, pen.colour(why.bars[arrow.from]?.job ?? -1), 2.5);
  const { layers, spots } = pen;
  return { width, height: plan.height, background: colours.surface, layers, spots };
}
