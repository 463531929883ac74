/** The command and the page must agree. */
import { expect, test } from 'vitest';
import { run, scratch } from '../web/support/command';
import { useSite } from './visitor.js';

const visit = useSite();

test.for([
  ['operating-theatres', 'local-ratio'],
  ['telescope-night', 'lp-colouring'],
  ['field-teams', 'matching-lagrangian'],
  ['machines-random-fixed', 'first-fit'],
])(
  'example %s and --output give the very files that the page exports',
  async ([id, algorithm], context) => {
    const you = await visit({ path: `#example=${id}` });
    await you.choose(algorithm);
    await you.button('Export').click();
    const saved = async (name) =>
      (await you.download(() => you.button(name).click())).bytes.toString();
    const { cwd, read } = scratch(context);
    const input = (await run(['example', id])).stdout;
    const outputs = ['a.csv', 'a.json', 'a.svg'].flatMap((name) => ['--output', name]);
    await run(['solve', '-', '--algorithm', algorithm, ...outputs], { cwd, input });
    const timeless = (json) => json.replace(/"seconds": .*/, '');
    expect(input).toBe(await saved('Instance as JSON'));
    expect(read('a.csv')).toBe(await saved('Schedule as CSV'));
    expect(read('a.svg')).toBe(await saved('Picture as SVG'));
    expect(timeless(read('a.json'))).toBe(timeless(await saved('Schedule as JSON')));
  },
);

test("compare gives the page's table", async () => {
  const you = await visit({ path: '#example=print-shop' });
  await you.page.getByRole('tab', { name: 'Compare' }).click();
  await you.button('Run again').waitFor();
  const shown = await you.page
    .getByRole('table', { name: 'Comparison' })
    .getByRole('row')
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));
  const input = (await run(['example', 'print-shop'])).stdout;
  const { stdout } = await run(['compare', '-'], { input });
  const [headings, ...rows] = stdout
    .split('\n\n')[0]
    .split('\n')
    .map((line) => line.split(/ {2,}/));
  const catalogue = JSON.parse((await run(['algorithms', '--json'])).stdout);
  const titleOf = (id) => catalogue.find((each) => each.id === id).title;
  expect(headings).toEqual(shown[0]);
  const figures = ([, value, , ratio, guarantee]) => [value, ratio, guarantee];
  expect(rows.map(([id]) => titleOf(id))).toEqual(shown.slice(1).map(([title]) => title));
  // What `auto`, the first, finds in its second depends on the machine.
  expect(rows.slice(1).map(figures)).toEqual(shown.slice(2).map(figures));
});
