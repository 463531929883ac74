import { describe, expect, test } from 'vitest';
import { parse } from '../../web/formats/parse';
import { jobsOf, lines, messageOf } from './support/reading';

describe('what rows mean', () => {
  test('rows that share an id are alternatives', async () => {
    const text = lines(
      'name,start,end,profit',
      'news,0,3,5',
      'film,1,6,8',
      'news,6,9,',
      'quiz,2,4,3',
      'quiz,8,10,4',
    );
    expect(await jobsOf(text)).toEqual([
      {
        id: 'news',
        intervals: [
          [0, 3],
          [6, 9],
        ],
        weight: 5,
      },
      { id: 'film', release: 1, deadline: 6, weight: 8 },
      {
        id: 'quiz',
        windows: [
          { release: 2, deadline: 4, weight: 3 },
          { release: 8, deadline: 10, weight: 4 },
        ],
      },
    ]);
  });

  test('a machine cell is a name, even where it is a number', async () => {
    expect((await parse(lines('id,end,room', 'a,4,101', 'b,4,0', 'c,4,'))).instance).toMatchObject({
      machines: ['101', '0'],
      jobs: [
        { windows: [{ deadline: 4, machine: '101' }] },
        { windows: [{ machine: '0' }] },
        { deadline: 4 },
      ],
    });
  });

  test('an empty length on a machine means that the job cannot run there', async () => {
    const { instance } = await parse(lines('job,length:Lathe,Length: Mill', 'a,4,', 'b,x,2'));
    expect(instance).toMatchObject({
      machines: ['Lathe', 'Mill'],
      jobs: [{ length: [4, null] }, { length: [null, 2] }],
    });
  });

  test('without deadlines, rows on machines become a length for each', async () => {
    const jobs = await jobsOf(lines('job,length,machine', 'a,4,X', 'a,5,Y', 'b,1,Y'));
    expect(jobs).toEqual([
      { id: 'a', length: [4, 5] },
      { id: 'b', length: [null, 1] },
    ]);
    expect(await messageOf(lines('job,length', 'a,4', 'a,5'))).toMatch(
      /^Row 3.*"a" is also the id in row 2/,
    );
  });

  test('predecessors may be apart by any separator, and hold spaces', async () => {
    const text = lines(
      'task,p,depends on',
      'dig in,1,-',
      '7,1,dig in',
      'c,1,"dig in, 7"',
      'd,1,7 c',
      'e,1,c;d',
      'f,1,no such',
    );
    expect((await jobsOf(text)).map(({ after }) => after)).toEqual([
      undefined,
      ['dig in'],
      ['dig in', 7],
      [7, 'c'],
      ['c', 'd'],
      ['no such'],
    ]);
  });

  test('lines above the header set the other fields', async () => {
    const settings = [
      '# name: Plan, week 3',
      '# Objective: Coverage,,',
      '# machines: North, South',
      '# budget: 10, 2.5',
      '# capacity: 1 000',
      '# preemptive: no',
      '# author: me',
    ];
    const { instance, warnings } = await parse(lines(...settings, 'id,deadline', 'a,9'));
    expect(instance).toEqual({
      name: 'Plan, week 3',
      objective: 'coverage',
      machines: ['North', 'South'],
      budget: [10, 2.5],
      capacity: 1000,
      preemptive: false,
      jobs: [{ id: 'a', deadline: 9 }],
    });
    expect(warnings).toEqual([expect.stringContaining('"author"')]);
    expect(await messageOf(lines('# objective: speed', 'id,deadline'))).toMatch(
      /^Row 1: objective cannot be "speed"/,
    );
    expect(await messageOf(lines('# machines: A', 'end,room', '1,B'))).toMatch(
      /^Row 3.*"B" is not among/,
    );
  });

  test('a graph is a table of edges', async () => {
    const { instance } = await parse(
      lines('# objective: matching', 'from,to,weight', 'Ann,09:00,2'),
    );
    expect(instance.edges).toEqual([{ from: 'Ann', to: '09:00', weight: 2 }]);
    expect((await parse('from,to\nAnn,Bo', { objective: 'matching' })).instance.edges).toHaveLength(
      1,
    );
  });
});
