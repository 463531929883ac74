/** A dot plot of how far each solver's schedule is from the bound that `auto` proved. */
import { gapOf } from './report.js';

const [LEFT, WIDTH, TOP, ROW] = [230, 480, 56, 22];
const TICKS = [0.001, 0.01, 0.1, 1];

/** Logarithmic from 0.1% to 100%, with a place of its own for 0. */
function x(gap) {
  if (gap === 0) return LEFT;
  const decades = Math.log10(Math.min(Math.max(gap, 0.0005), 1.5) / 0.0002);
  return Math.round(LEFT + (WIDTH * decades) / 4);
}

const MARKS = {
  auto: (cx, cy) => `<circle cx="${cx}" cy="${cy}" r="5" fill="#2456d6"/>`,
  cpsat: (cx, cy) =>
    `<rect x="${cx - 5}" y="${cy - 5}" width="10" height="10" fill="none" stroke="#c2570c" stroke-width="2"/>`,
  highs: (cx, cy) =>
    `<path d="M${cx} ${cy - 6}l6 11h-12z" fill="none" stroke="#157a5b" stroke-width="2"/>`,
};

const label = (cx, cy, text, anchor = 'start') =>
  `<text x="${cx}" y="${cy + 4}" text-anchor="${anchor}">${text.replace(/[<&]/g, '')}</text>`;
const rule = (path) => `<path d="${path}" stroke="#e3e6ec"/>`;

export function plotDistances(results, { seconds, peerSeconds }) {
  const bottom = TOP + ROW * results.length;
  const names = {
    auto: `auto, ${seconds} s`,
    cpsat: `CP-SAT, ${peerSeconds} s`,
    highs: `HiGHS, ${peerSeconds} s`,
  };
  const legend = Object.entries(names).map(
    ([solver, name], i) => MARKS[solver](LEFT + 140 * i, 20) + label(LEFT + 140 * i + 12, 20, name),
  );
  const axis = [0, ...TICKS].map(
    (gap) =>
      rule(`M${x(gap)} ${TOP - 14}V${bottom - 8}`) +
      label(x(gap), bottom + 4, `${100 * gap}%`, 'middle'),
  );
  const rows = results.map((result, i) => {
    const y = TOP + ROW * i;
    const marks = Object.entries(MARKS).map(([solver, mark]) => {
      const gap = gapOf({ value: result[solver].value, bound: result.auto.bound });
      return gap === null ? '' : mark(x(gap), y);
    });
    return (
      rule(`M${LEFT} ${y}h${WIDTH}`) +
      label(LEFT - 16, y, result.name, 'end') +
      marks.toReversed().join('')
    );
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${LEFT + WIDTH + 20}" height="${bottom + 44}" font-family="sans-serif" font-size="12" fill="#1c2330">
<title>Distance of each solver's schedule from the proven bound</title>
<rect width="100%" height="100%" fill="#fff"/>
${[...legend, ...axis, ...rows].join('\n')}
${label(LEFT + WIDTH / 2, bottom + 26, 'Distance from the proven bound. Left is better; no mark, no schedule.', 'middle')}
</svg>
`;
}
