/** Where the bands and bars of a proof's picture stand. */
import type { Bar, Why } from '../../engine/types';
import type { Range } from '../../results/playback';
import type { Measure, Rect } from '../shapes';

export interface Plan {
  left: number;
  right: number;
  height: number;
  x(time: number): number;
  titles: { text: string; y: number; above: boolean }[];
  lanes: { name: string; y: number; h: number; band: number }[];
  /** By the bar's index. */
  boxes: Map<number, Rect>;
}

const GUTTER = 112;
const PAD = 3;
/** The strip under a lane of the algorithm's, for what its runs pay for. */
export const DOTS = 22;

/** The problem's own extent, unless the bars would be lost in it. */
export function rangeOf({ bars }: Why, extent: Range): Range {
  const from = Math.min(...bars.map((bar) => bar.start));
  const to = Math.max(...bars.map((bar) => bar.end));
  if (!(to > from)) return extent;
  const fills = to - from > (extent[1] - extent[0]) / 2;
  return fills ? [Math.min(from, extent[0]), Math.max(to, extent[1])] : [from, to];
}

/** Bars that overlap get rows of their own. */
function rowsOf(bars: Bar[], own: number[]): number[][] {
  const rows: number[][] = [];
  const at = (index?: number) => bars[index ?? 0] as Bar;
  for (const index of own.toSorted((a, b) => at(a).start - at(b).start || at(a).end - at(b).end)) {
    const row = rows.find((each) => at(each.at(-1)).end <= at(index).start + 1e-9);
    if (row) row.push(index);
    else rows.push([index]);
  }
  return rows;
}

interface Room {
  width: number;
  top: number;
  range: Range;
  /** Whether to leave room for arrows between the bands. */
  arrows: boolean;
  measure: Measure;
}

export function planOf(why: Why, shown: number[], room: Room): Plan {
  const { width, range, measure } = room;
  const narrow = width < 520;
  const named = why.bands.some(({ lanes }) => lanes.some(Boolean));
  const left = narrow ? (named ? 64 : 4) : GUTTER;
  const right = width - 6;
  const x = (time: number) => left + ((time - range[0]) / (range[1] - range[0])) * (right - left);
  const plan: Plan = { left, right, x, height: 0, titles: [], lanes: [], boxes: new Map() };
  const gap = !room.arrows ? 14 : shown.length > 2 || narrow ? 40 : 96;
  let y = room.top;
  for (const band of shown) {
    const { title, lanes } = why.bands[band] ?? { title: '', lanes: [] };
    const own = lanes.map((): number[] => []);
    for (const [index, bar] of why.bars.entries())
      if (bar.band === band) own[bar.lane]?.push(index);
    const packed = own.map((bars) => rowsOf(why.bars, bars));
    const count = packed.reduce((sum, rows) => sum + Math.max(1, rows.length), 0);
    const tallest = narrow || shown.length > 2 ? 34 : 44;
    const pitch = Math.min(tallest, Math.max(count > 24 ? 400 / count : 17, 96 / count));
    const above = narrow || lanes.some(Boolean) || measure(title, 14, true) > left - 8;
    if (above) y += band === shown[0] || !room.arrows ? 22 : 8;
    plan.titles.push({ text: title, above, y: above ? y - 11 : y + (count * pitch) / 2 + PAD });
    for (const [lane, rows] of packed.entries()) {
      const h = Math.max(1, rows.length) * pitch + 2 * PAD;
      plan.lanes.push({ name: lanes[lane] ?? '', y, h, band });
      for (const [row, bars] of rows.entries()) {
        for (const index of bars) {
          const { start, end } = why.bars[index] as Bar;
          const w = Math.max(x(end) - x(start) - 1.5, 2.5);
          const box = { x: x(start) + 0.75, y: y + PAD + row * pitch + 0.5, w };
          plan.boxes.set(index, { ...box, h: Math.max(1, pitch - 1) });
        }
      }
      y += h + 2 + (band === 1 && why.places ? DOTS : 0);
    }
    plan.height = y + 2;
    y += gap;
  }
  return plan;
}
