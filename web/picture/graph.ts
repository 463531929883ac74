/** Matching's picture: the graph, in two columns where it has two sides and else on a ring. */
import type { Problem } from '../engine/types';
import { exact } from '../results/wording';
import { cached } from '../support/collections';
import { clamp } from '../support/numbers';
import type { Stage } from './layout';
import type { Rect } from './shapes';

type Point = [x: number, y: number];

const MOST_LABELLED_EDGES = 40;
const MOST_IDLE_EDGES = 1500;

/** Each vertex's place in the unit square. */
const placesOf = cached(({ edges }: Problem): Map<string, Point> => {
  const [froms, tos] = [new Set(edges.map((e) => e.from)), new Set(edges.map((e) => e.to))];
  const column = (names: Set<string>, x: number) =>
    [...names].map((name, at): [string, Point] => [
      name,
      [x, names.size > 1 ? at / (names.size - 1) : 0.5],
    ]);
  if (![...froms].some((name) => tos.has(name)))
    return new Map([...column(froms, 0.08), ...column(tos, 0.92)]);
  const names = [...new Set(edges.flatMap((edge) => [edge.from, edge.to]))];
  return new Map(
    names.map((name, at) => {
      const angle = (2 * Math.PI * at) / names.length;
      return [name, [0.5 + 0.46 * Math.sin(angle), 0.5 - 0.5 * Math.cos(angle)]];
    }),
  );
});

const overlap = (a: Rect, b: Rect) =>
  a.x < b.x + b.w + 2 && b.x < a.x + a.w + 2 && a.y < b.y + b.h + 2 && b.y < a.y + a.h + 2;

function distance([x, y]: Point, a: Point, b: Point): number {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const t = clamp(((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return Math.hypot(a[0] + t * dx - x, a[1] + t * dy - y);
}

export function drawGraph(stage: Stage): void {
  const { pen, problem, frame, width, focus } = stage;
  const { ink, muted, surface, faint, onAccent, edge: plain } = pen.colours;
  const band = stage.layout.rows;
  const places = placesOf(problem);
  const named = places.size <= band.height / 14;
  const margin = named ? clamp(width * 0.08, 30, 60) : 8;
  const at = (name: string): Point => {
    const [x, y] = places.get(name) ?? [0, 0];
    return [margin + x * (width - 2 * margin), band.top + 22 + y * (band.height - 64)];
  };
  pen.layer({ x: 0, y: band.top, w: width, h: band.height });

  const lit = (job: number) => focus.has(job) && frame.step?.kind !== 'schedule';
  const rank = (job: number) => (frame.placed.has(job) ? 2 : 0) + (lit(job) ? 1 : 0);
  const edges = problem.edges
    .map((edge, job) => ({ ...edge, job, a: at(edge.from), b: at(edge.to) }))
    .filter(({ job }) => rank(job) > 0 || job < MOST_IDLE_EDGES)
    .sort((p, q) => rank(p.job) - rank(q.job));
  for (const { job, a, b } of edges) {
    const chosen = frame.placed.has(job);
    const weight = chosen ? (named ? 5 : 1.5) : named ? 1.4 : 0.5;
    if (lit(job)) pen.line([...a, ...b], { stroke: pen.tint(job), weight: named ? 11 : 3 });
    const stroke = chosen || lit(job) ? pen.colour(job) : plain;
    pen.line([...a, ...b], {
      stroke,
      weight,
      dashed: named && !chosen && frame.rejected.has(job) && frame.step !== null,
    });
  }

  const matched = new Map<string, number>();
  for (const { job, from, to } of edges)
    if (frame.placed.has(job)) matched.set(from, job).set(to, job);
  const taken: Rect[] = [];
  for (const name of places.keys()) {
    const [x, y] = at(name);
    const job = matched.get(name);
    const text = named ? pen.fit(name, 2 * margin + 10, 13, true) : '';
    const [w, h] = named ? [Math.max(26, pen.measure(text, 13, true) + 18), 26] : [5, 5];
    const box = { x: clamp(x - w / 2, 1, width - w - 1), y: y - h / 2, w, h };
    const look = job === undefined ? { fill: surface, stroke: faint } : { fill: pen.colour(job) };
    const label = { text, fill: job === undefined ? ink : onAccent, size: 13, bold: true };
    pen.box({ ...box, ...look, radius: 13, label });
    if (named) taken.push(box);
  }

  const costs = problem.budget !== null;
  const foot = band.top + band.height - 9;
  if (edges.length > MOST_LABELLED_EDGES) {
    const left = problem.edges.length - edges.length;
    if (left > 0)
      pen.text(`${exact(left)} unchosen edges are not drawn.`, width / 2, foot, {
        align: 'center',
      });
    return;
  }
  pen.text(`On each edge: its weight${costs ? ' / its cost' : ''}`, width / 2, foot, {
    align: 'center',
  });
  for (const { job, a, b, id, from, to, weight, cost } of edges.toReversed()) {
    const note = frame.step ? frame.labels.get(job) : undefined;
    const text = `${exact(weight)}${costs ? ` / ${exact(cost)}` : ''}${note ? ` · ${note}` : ''}`;
    const w = pen.measure(text, 12, true) + 10;
    const others = edges.filter((other) => other.job !== job);
    const clearance = (point: Point) =>
      Math.min(24, ...others.map((other) => distance(point, other.a, other.b)));
    // Clear of the other edges, so that it is plain whose label it is; and then near the middle.
    const box = [0.5, 0.42, 0.58, 0.34, 0.66, 0.27, 0.73, 0.2, 0.8]
      .map((t): Point => [a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t])
      .sort((p, q) => clearance(q) - clearance(p))
      .map(([x, y]) => ({ x: x - w / 2, y: y - 9, w, h: 18 }))
      .find((place) => !taken.some((other) => overlap(place, other)));
    if (!box) continue;
    taken.push(box);
    const strong = rank(job) > 0;
    const label = { text, fill: strong ? ink : muted, size: 12, bold: strong };
    pen.box({ ...box, fill: surface, stroke: strong ? pen.colour(job) : plain, radius: 9, label });
    const tip = () =>
      `${id}: ${from} with ${to}, weight ${exact(weight)}${costs ? `, cost ${exact(cost)}` : ''}`;
    pen.spot({ ...box, job, tip });
  }
}
