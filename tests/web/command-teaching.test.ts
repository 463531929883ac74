/** TikZ and marking, from the command. */
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { packLink } from '../../web/formats/link';
import { texText } from '../../web/picture/tex-text';
import { run, scratch } from './support/command';
import { sample } from './support/samples';

const NAMES = ['R&D_1 50% #2', '\\input{x} ^~$', 'Zoë Łódź ą', '会议 λ≤C̄', '--<a>|"b"`', '{\u0301'];
const ODD = JSON.stringify({
  name: 'Odd\n\\names',
  jobs: NAMES.map((id, at) => ({ id, release: at, deadline: at + 4, length: 2, weight: at + 1 })),
});
const TRAP = {
  jobs: [
    { id: 'Quick', deadline: 3, length: 1 },
    { id: 'Urgent', deadline: 2, length: 2 },
  ],
};
const HANDED_IN = sample('link-attempt-v1.txt').trim();
const noTex = spawnSync('kpsewhich', ['tikz.sty']).status !== 0;

test.for([
  ['R&D_1 50% #2', 'R\\&D\\_1 50\\% \\#2'],
  ['\\input{x}', '\\textbackslash{}input\\{x\\}'],
  ['a\n\nb', 'a b'],
  ['Zoë í', 'Zo\\"{e} \\\'{\\i}'],
  ['λ 会', '$\\lambda$ \\slotwiseletter{会}{?}'],
  ['}\u0301', '\\}'],
])('%j is written for TeX as text', ([text, written]) => expect(texText(text)).toBe(written));

test.concurrent('TikZ has the shapes of the SVG, at the step that is asked for', async (context) => {
  const { cwd, read } = scratch(context, { 'jobs.json': JSON.stringify(TRAP) });
  const solve = (...flags) =>
    run(['solve', 'jobs.json', '--algorithm', 'greedy', ...flags], { cwd });
  const { stdout } = await solve('--step', '1', '--output', 'a.tex', '--output', 'a.svg', '--json');
  expect(JSON.parse(stdout).trace).toBeUndefined();
  expect(read('a.tex')).toContain('{ends 2}');
  expect(read('a.tex').match(/^\\path.* rectangle/gm).length).toBe(
    read('a.svg').match(/ rx=/g).length,
  );
  expect((await solve('--step', '99', '--output', 'a.tex')).stderr).toMatch(
    /--step 99: .* 0 to \d/,
  );
  expect((await solve('--step', '1')).stderr).toContain('Add --output');
});

test.skipIf(noTex)('TikZ with odd names compiles, by itself and in a document', async (context) => {
  const paper =
    '\\documentclass{article}\\usepackage{tikz}\\begin{document}\\noindent\\input{plan}\\par\\noindent\\input{plan}\\end{document}';
  const { cwd, read } = scratch(context, { 'jobs.json': ODD, 'paper.tex': paper });
  await run(['solve', 'jobs.json', '--algorithm', 'admission', '--output', 'plan.tex'], { cwd });
  for (const name of ['plan', 'paper']) {
    spawnSync('pdflatex', ['-interaction=batchmode', '-halt-on-error', name], { cwd });
    expect(read(`${name}.log`)).toMatch(/Output written on .*\(1 page/);
    expect(read(`${name}.log`)).not.toMatch(/Overfull/);
  }
});

test.concurrent('check marks both exercises of a stored link', async () => {
  const { status, stdout } = await run(['check', HANDED_IN, '--json']);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    ...{ valid: true, value: 1, problems: [], score: 0.5, best: 2, optimum: 2 },
    prediction: { algorithm: 'greedy', right: 1, answered: 1, questions: 1, score: 1 },
  });
});

test.concurrent("an attempt is marked on the lecturer's instance, not the student's", async (context) => {
  const eased = { jobs: [TRAP.jobs[0], { ...TRAP.jobs[1], deadline: 9 }] };
  const attempt = [
    { job: 'Quick', machine: 0, start: 0, end: 1 },
    { job: 'Urgent', machine: 0, start: 1, end: 3 },
  ];
  const files = {
    'set.json': JSON.stringify(TRAP),
    'in.txt': `#${packLink({ instance: eased, attempt })}\n`,
  };
  const { cwd } = scratch(context, files);
  const cheated = await run(['check', 'set.json', 'in.txt'], { cwd });
  expect(cheated).toMatchObject({ status: 1, stderr: expect.stringContaining('another instance') });
  expect(cheated.stdout).toMatch(/not valid.*Urgent.*The score is 0\./s);
  expect(await run(['check', 'set.json', HANDED_IN], { cwd })).toMatchObject({
    status: 0,
    stderr: '',
  });
});

test.concurrent('check says what is missing', async (context) => {
  const { cwd } = scratch(context, { 'set.json': JSON.stringify(TRAP) });
  expect((await run(['check', `#${packLink({ instance: TRAP })}`])).stderr).toContain(
    'holds no attempt',
  );
  expect((await run(['check', 'set.json'], { cwd })).stderr).toContain('The result is missing');
});
