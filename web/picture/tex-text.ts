/** Writes any text so that LaTeX prints it, and runs none of it. */

const pairs = (letters: string, commands: string) =>
  commands.split(' ').map((command, at) => [[...letters][at] as string, command] as const);

const IN_TEXT = pairs(
  '\\~^<>|`…·–—ßæÆøØłŁœŒı§',
  'textbackslash textasciitilde textasciicircum textless textgreater textbar textasciigrave dots textperiodcentered textendash textemdash ss ae AE o O l L oe OE i S',
);
const IN_MATH = pairs(
  'αβγδελμπρστΔΣ×≤≥≈∞←→′⌈⌉',
  'alpha beta gamma delta varepsilon lambda mu pi rho sigma tau Delta Sigma times leq geq approx infty leftarrow rightarrow prime lceil rceil',
);

const SPELLINGS = new Map<string, string>([
  ...[...'{}$&#_%'].map((letter) => [letter, `\\${letter}`] as const),
  ...IN_TEXT.map(([letter, command]) => [letter, `\\${command}{}`] as const),
  ...IN_MATH.map(([letter, command]) => [letter, `$\\${command}$`] as const),
  ...[...'₀₁₂₃₄₅₆₇₈₉'].map((letter, digit) => [letter, `$_${digit}$`] as const),
  ...pairs('"“”‘’−', "'' `` '' ` ' $-$"),
  // Two hyphens would join as a dash.
  ['-', '{-}'],
]);

const ACCENTS = new Map(
  pairs(
    '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327',
    '` \' ^ ~ = u . " r H v c',
  ),
);

function spelled(cluster: string): string {
  const known = SPELLINGS.get(cluster);
  if (known) return known;
  if (/^[ -~]$/.test(cluster)) return cluster;
  const [base = '', ...marks] = cluster.normalize('NFD');
  const latin = /[a-z]/i.test(base);
  const accent = latin && marks.length === 1 && ACCENTS.get(marks[0] as string);
  if (accent) return `\\${accent}{${base === 'i' ? '\\i' : base}}`;
  // A mark on a brace or a backslash must not carry it into the file unescaped.
  if (!latin && /[ -~]/.test(base)) return spelled(base);
  return `\\slotwiseletter{${cluster}}{${latin ? base : '?'}}`;
}

/** A letter that pdfLaTeX may lack becomes `\slotwiseletter{LETTER}{STAND-IN}`. */
export const texText = (text: string) =>
  text
    .replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ')
    .normalize('NFC')
    .replace(/\P{M}\p{M}*|\p{M}+/gu, spelled);
