/** Draws one frame of a playback. Only what is in view is drawn, so size costs little. */
import type { Problem } from '../engine/types';
import type { Playback } from '../results/playback';
import { machineName } from '../results/problem';
import { type Frame, jobsOf } from '../results/replay';
import { cached } from '../support/collections';
import { clamp } from '../support/numbers';
import { drawAxis, drawNow, drawSpans } from './axis';
import { drawGraph } from './graph';
import { drawLaneBeds, drawLanes } from './lanes';
import type { Stage, Viewpoint } from './layout';
import { drawMakespan } from './marks';
import { drawOverlay } from './overlay';
import type { Palette } from './palette';
import { drawRowNames, drawRows } from './rows';
import { type Measure, Pen, type Picture } from './shapes';
import { drawBudgets, drawLoad } from './strips';

export const SCROLLBAR = 16;

const longestNames = cached((problem: Problem) => {
  const names = [
    ...problem.jobs.map(({ id }) => String(id)),
    ...problem.machines,
    machineName(problem, 0),
  ];
  return names.sort((a, b) => b.length - a.length).slice(0, 12);
});

const focusOf = cached((frame: Frame) => new Set(jobsOf(frame.step)));

/** The pixels between which time runs. */
export function plotEdges(problem: Problem, width: number, measure: Measure) {
  const widest = Math.max(...longestNames(problem).map((name) => measure(name, 14, true)));
  const left = clamp(widest + 16, 72, Math.max(72, width * 0.2));
  return { left: Math.round(left), right: width - SCROLLBAR };
}

export function draw(view: Viewpoint, palette: Palette, measure: Measure): Picture {
  const { playback, frame, width } = view;
  const { problem } = playback;
  const pen = new Pen(palette, measure);
  const { left, right } = plotEdges(problem, width, measure);
  const [from, to] = view.range;
  const x = (time: number) =>
    clamp(left + ((time - from) / (to - from)) * (right - left), -width, 2 * width);
  const stage: Stage = { ...view, pen, problem, left, right, x, focus: focusOf(frame) };
  const painters =
    problem.objective === 'matching'
      ? [drawBudgets, drawGraph]
      : [
          drawAxis,
          drawBudgets,
          drawLoad,
          drawLaneBeds,
          drawRowNames,
          drawSpans,
          drawNow,
          drawLanes,
          drawMakespan,
          drawOverlay,
          drawRows,
        ];
  return pictureOf(stage, painters);
}

export function pictureOf<S extends Stage>(stage: S, painters: ((stage: S) => void)[]): Picture {
  const { pen, width, layout } = stage;
  for (const painter of painters) painter(stage);
  return {
    width,
    height: layout.height,
    background: pen.colours.surface,
    layers: pen.layers,
    spots: pen.spots,
  };
}

export const wholeRange = (playback: Playback, frame: Frame) =>
  frame === playback.final ? playback.extent : playback.playedExtent;
