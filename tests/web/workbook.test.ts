import { expect, test } from 'vitest';
import { parse } from '../../web/formats/parse';
import { faultOf, jobsOf, messageOf } from './support/reading';
import { workbook, zip } from './support/workbook.js';

const plan = (length) => [
  ['job', 'length'],
  ['a', length],
];

test('date, duration and money cells, in both date systems', async () => {
  for (const shift of [0, 1462]) {
    const rows = [
      ['Plan'],
      [],
      [null, 'Job', 'Release', 'Duration (min)', 'Value'],
      [null, 'R&D <1>', { date: 46094.83333333334 - shift }, { elapsed: 1.0625 }, { money: 1.234 }],
    ];
    expect(await jobsOf(workbook({ Plan: rows }, { date1904: shift > 0 }))).toEqual([
      { id: 'R&D <1>', release: '2026-03-13T20:00:00', length: 'PT25H30M', weight: 1.234 },
    ]);
  }
});

test('time cells are clock times, and join a date column', async () => {
  const times = [{ time: 0.375 }, { time: 0.4583333333333333 }];
  expect(await jobsOf(workbook({ A: [['start', 'end'], times] }))).toEqual([
    { release: '09:00', deadline: '11:00' },
  ]);
  expect(
    await jobsOf(
      workbook({
        A: [
          ['date', 'start', 'end'],
          [{ date: 46094 }, ...times],
        ],
      }),
    ),
  ).toEqual([{ release: '2026-03-13T09:00:00', deadline: '2026-03-13T11:00:00' }]);
});

test('formulas give their result, and one without a result is not taken for empty', async () => {
  expect(await jobsOf(workbook({ A: plan({ xml: '><f>1+2</f><v>3</v>' }) }))).toEqual([
    { id: 'a', length: 3 },
  ]);
  expect(await messageOf(workbook({ A: plan({ xml: '><f>1+2</f><v></v>' }) }))).toMatch(
    /^Row 2, column "length".*formula without a result/,
  );
  expect(await messageOf(workbook({ A: plan({ xml: 't="e"><v>#REF!</v>' }) }))).toContain(
    '"#REF!"',
  );
});

test('rich text is joined, without its phonetic guide', async () => {
  const xml = 't="inlineStr"><is><r><t>Big_x0020_</t></r><r><t>job</t></r><rPh><t>x</t></rPh></is>';
  expect(
    (
      await jobsOf(
        workbook({
          A: [
            ['job', 'length'],
            [{ xml }, 1],
          ],
        }),
      )
    )[0].id,
  ).toBe('Big job');
});

test('a name merged over rows belongs to each', async () => {
  const rows = [
    ['job', 'start', 'end'],
    ['a', 0, 1],
    [null, 2, 3],
  ];
  const after = '<mergeCells><mergeCell ref="A2:A3"/></mergeCells>';
  expect(await jobsOf(workbook({ A: rows }, { after }))).toEqual([
    {
      id: 'a',
      intervals: [
        [0, 1],
        [2, 3],
      ],
    },
  ]);
});

test('the only sheet with jobs is chosen, and two raise a question', async () => {
  const { instance, warnings } = await parse(
    workbook({ Notes: [['Read me']], Empty: [], March: plan(1) }),
  );
  expect(instance.jobs).toHaveLength(1);
  expect(warnings.join()).toContain('"March"');

  const sheets = { March: plan(1), April: plan(2) };
  const error = await faultOf(parse(workbook(sheets)));
  expect(error.message).toContain('--sheet');
  expect(error.question).toEqual({ kind: 'sheet', sheets: ['March', 'April'] });
  for (const sheet of ['april', 2, '2'])
    expect((await jobsOf(workbook(sheets), { sheet }))[0].length).toBe(2);
  expect((await jobsOf(workbook(sheets, { hidden: 'March' })))[0].length).toBe(2);
  expect(await messageOf(workbook(sheets), { sheet: 'May' })).toMatch(
    /no sheet "May".*"March" and "April"/,
  );
});

test('other archives, and damaged ones, are called that', async () => {
  expect(await messageOf(zip({ 'content.xml': '<a/>' }))).toContain('not an xlsx workbook');
  expect(await messageOf(workbook({ A: plan(1) }).subarray(0, 300))).toContain('damaged');
  expect(await messageOf(workbook({ A: [] }))).toContain('empty');
});
