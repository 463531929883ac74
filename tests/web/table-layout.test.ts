import { describe, expect, test } from 'vitest';
import { parse, QuestionError } from '../../web/formats/parse';
import { faultOf, jobsOf, lines, messageOf } from './support/reading';

const BODY = ['a,1,9,2,5', 'b,3,8,4,6'];
const HEADER = 'id,release,deadline,length,weight';
const JOBS = [
  { id: 'a', release: 1, deadline: 9, length: 2, weight: 5 },
  { id: 'b', release: 3, deadline: 8, length: 4, weight: 6 },
];

describe('headers', () => {
  test.each([
    'job,release time,due,duration,value',
    'TASK,Release Date,Due date,Processing time,Profit',
    'name,earliest_start,latest-end,p,priority',
    'request,available,latestFinish,Duration:,w',
    'j,r_j,d_j,p_j,w_j',
    'Job ID,$r_{j}$,d(j),pj,Weight w_j',
    'Task name,Arrival time,Deadline,Process time,Value ($)',
    '#,ready,end,length,weights',
    'id,Start time,finish_time,length,weight',
    '# id,from,to,length,weight',
    ',begin,end,length,weight',
  ])('%s', async (header) => {
    const { instance, warnings } = await parse(lines(header, ...BODY));
    expect(instance).toEqual({ objective: 'throughput', jobs: JOBS });
    expect(warnings).toEqual(
      header.includes('priority') ? [expect.stringContaining('higher number')] : [],
    );
  });

  test('other columns, and the later of two for one field, share one warning', async () => {
    const { instance, warnings } = await parse(
      lines('id,Notes,length,duration,Wieght', 'a,x,1,2,3'),
    );
    expect(instance).toEqual({
      objective: 'completion',
      jobs: [{ id: 'a', length: 1, extra: { Notes: 'x', duration: '2', Wieght: '3' } }],
    });
    expect(warnings).toEqual([
      'Ignored the columns "Notes", "duration" (length is read from another) and "Wieght" (did you mean "weight"?). Without "Wieght", every job counts the same; --columns "weight=Wieght" would change that.',
    ]);
  });

  test('a loose name gives way to a usual one', async () => {
    expect(await jobsOf(lines('No,Task,Hours,Duration', '1,a,9,2'))).toEqual([
      { id: 'a', length: 2, extra: { No: '1', Hours: '9' } },
    ]);
  });

  test('a loose name counts only where its cells suit it, and with a warning', async () => {
    const text = lines(
      'Subject,Order date,Service,Burst time',
      'Maths,2026-03-13,gold,2',
      'Maths,2026-03-14,gold,3',
    );
    const { instance, warnings } = await parse(text, { columns: 'release=none' });
    expect(instance.jobs).toMatchObject([
      { id: 'Maths', length: 2 },
      { id: 'Maths (2)', length: 3 },
    ]);
    expect(warnings).toEqual([
      'Read the column "Burst time" as the field "length".',
      'Ignored the columns "Order date" and "Service" (length is read from another).',
    ]);
  });

  test('a column with nothing in it is pointed out', async () => {
    expect((await parse(lines('length,weight', '1,'))).warnings.join()).toContain(
      '"weight" is empty',
    );
  });
});

describe('rows that are not jobs', () => {
  test.each([
    ['a title', ['Week 11, final', '', HEADER, ...BODY], ''],
    ['details of the export', ['Start date,2026-03-13', 'Name,Ann', HEADER, ...BODY], ''],
    ['empty rows', [HEADER, BODY[0], ',,,,', '  ', BODY[1], ',,'], ''],
    ['a repeated header', [HEADER, BODY[0], HEADER, BODY[1]], ''],
    ['a row of units', [HEADER, ',h,h,h,-', ...BODY], ''],
    ['a comment', [HEADER, '# checked', ...BODY], ''],
    ['totals', [HEADER, ...BODY, 'Total,,,6,11'], 'Skipped row 4: totals'],
    ['totals in every column', [HEADER, ...BODY, 'SUM:,4,17,6,11'], 'Skipped row 4: totals'],
    ['totals in another language', [HEADER, ...BODY, 'Razem,,,6,11'], 'Skipped row 4: totals'],
    ['totals with no label', [HEADER, ...BODY, ',,,6,11'], 'Skipped row 4: totals'],
    [
      'subtotals',
      [HEADER, BODY[0], 'Subtotal,,,2,5', BODY[1], 'Total (2 jobs),,,6,11'],
      'rows 3 and 5: totals',
    ],
    ['a footnote', [HEADER, ...BODY, '', 'Source: the planning office'], 'Skipped row 5: a note'],
  ])('%s', async (_, rows, warning) => {
    const { instance, warnings } = await parse(lines(...rows));
    expect(instance.jobs).toEqual(JOBS);
    expect(warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
  });

  test('a job may be called Total', async () => {
    const jobs = await jobsOf(lines('id,length', 'a,1', 'Total,7', 'Total station survey,9'));
    expect(jobs.map(({ id }) => id)).toEqual(['a', 'Total', 'Total station survey']);
  });

  test('a last job that happens to be the sum of the others stays', async () => {
    expect(await jobsOf(lines('length', '1', '2', '3'))).toHaveLength(3);
  });
});

describe('one job a column', () => {
  test.each([
    [['job,a,b', 'r_j,1,3', 'd_j,9,8', 'p_j,2,4', 'w_j,5,6']],
    [['Exercise 3', ',a,b', 'release,1,3', 'deadline,9,8', 'length,2,4', 'weight,5,6']],
    [['j    a  b', 'r_j  1  3', 'd_j  9  8', 'p_j  2  4', 'w_j  5  6']],
    [['job,a,b,Total', 'r,1,3,', 'd,9,8,', 'p,2,4,6', 'w,5,6,11']],
  ])('%j', async (rows) => expect(await jobsOf(lines(...rows))).toEqual(JOBS));

  test('jobs named like fields do not turn a table, either way', async () => {
    const jobs = [...'dprw'].map((id, i) => ({ id, length: i + 1 }));
    expect(await jobsOf(lines('job,length', 'd,1', 'p,2', 'r,3', 'w,4'))).toEqual(jobs);
    expect(await jobsOf(lines('job,d,p,r,w', 'length,1,2,3,4'))).toEqual(jobs);
  });

  test('a fault names the column and the row', async () => {
    expect(await messageOf(lines('job,a,b', 'p_j,2,four'))).toMatch(/^Column 3, row "p_j": "four"/);
  });
});

describe('the columns option', () => {
  const SPANISH = lines('Pedidos de marzo', 'Pedido,Llegada,Entrega,Duración,Valor', ...BODY);

  test('unknown headers raise a question', async () => {
    const error = await faultOf(parse(SPANISH));
    expect(error).toBeInstanceOf(QuestionError);
    expect(error.message).toMatch(/"Llegada".*--columns/);
    expect(error.question).toMatchObject({
      kind: 'columns',
      columns: ['Pedido', 'Llegada', 'Entrega', 'Duración', 'Valor'],
      rows: BODY.map((row) => row.split(',')),
      fields: expect.arrayContaining(['id', 'release', 'length']),
    });
  });

  test.each([
    [SPANISH, 'id=pedido,release=Llegada,deadline=3,length=Duración,weight=5'],
    [SPANISH, { id: 1, release: 2, deadline: 3, length: 4, weight: 5 }],
    [lines(...BODY).replaceAll(',', ' '), 'id=1,r=2,d=3,p=4,w=5'],
    [lines(...BODY), 'id=1,start=2,end=3,length=4,weight=5'],
    [lines(...BODY), { id: 'Column 1', release: 2, deadline: 3, length: 4, weight: 5 }],
    [lines('id,"Llegada, real",deadline,length,weight', ...BODY), 'release=Llegada, real'],
    [
      lines('Pedido,a,b', 'L,1,3', 'E,9,8', 'Dura,2,4', 'Valor,5,6'),
      'id=Pedido,release=L,deadline=E,length=Dura,weight=Valor',
    ],
  ])('answer %#', async (text, columns) => expect(await jobsOf(text, { columns })).toEqual(JOBS));

  test('without a header, no row is lost', async () => {
    expect((await faultOf(parse(lines('d,1', 'End,2')))).question.rows).toHaveLength(2);
    expect(await jobsOf(lines('d,1', 'End,2'), { columns: 'id=1,length=2' })).toHaveLength(2);
    expect(
      await messageOf(lines('a,x,9', 'b,3,8'), { columns: 'id=1,length=2,deadline=3' }),
    ).toMatch(/^Row 1.*"x"/);
  });

  test.each([
    ['length=9', 'no column "9"'],
    ['length=Tiempo', 'no column "Tiempo"'],
    ['colour=2', '"colour" is not a field'],
    ['length', 'FIELD=COLUMN'],
    ['length=2,deadline=2', 'one column to two fields'],
  ])('%s is refused', async (columns, cause) =>
    expect(await messageOf(SPANISH, { columns })).toContain(cause),
  );
});
