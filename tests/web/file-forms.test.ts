import { describe, expect, test } from 'vitest';
import { parse } from '../../web/formats/parse';
import { jobsOf, lines, messageOf } from './support/reading';

const JOBS = [
  { id: 'Café au lait', release: 0, deadline: 4, length: 1.5 },
  { id: 'Größe', release: 1, deadline: 16, length: 2 },
];
const CSV = lines('id,release,deadline,length', 'Café au lait,0,4,1.5', 'Größe,1,16,2');

describe('encodings', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  test.each([
    ['UTF-8', Buffer.from(CSV)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${CSV}`)],
    ['UTF-16LE', utf16(`\ufeff${CSV}`)],
    ['UTF-16BE', utf16(`\ufeff${CSV}`).swap16()],
    ['UTF-16LE without a mark', utf16(CSV)],
    ['UTF-16BE without a mark', utf16(CSV).swap16()],
    ['windows-1252', Buffer.from(CSV, 'latin1')],
    ['an ArrayBuffer', new TextEncoder().encode(CSV).buffer],
    ['JSON in UTF-16', utf16(`\ufeff${JSON.stringify({ jobs: JOBS })}`)],
  ])('%s', async (_, bytes) => expect(await jobsOf(bytes)).toEqual(JOBS));

  test.each([
    ['windows-1252', '9c7576726520802035', 'œuvre € 5'],
    ['windows-1252', 'c9636c616972', 'Éclair'],
    ['windows-1250', 'a3f3649f', 'Łódź'],
    ['windows-1250', '50f8ed70726176ec', 'Přípravě'],
    ['windows-1251', 'd1e1eef0eae0', 'Сборка'],
    ['windows-1254', 'c761f0fd72', 'Çağır'],
    ['shift_jis', '8365835883678dec8bc6', 'テスト作業'],
    ['gbk', 'd7b0c5e4b9a4d7f7', '装配工作'],
    ['euc-kr', 'c1b6b8b3', '조립'],
    ['UTF-8 mixed', 'c3a9c3a9c3a9eb', 'éééë'],
  ])('%s is recognised, and named in a warning', async (name, hex, id) => {
    const bytes = Buffer.concat([
      Buffer.from('id,length\n'),
      Buffer.from(hex, 'hex'),
      Buffer.from(',1\n'),
    ]);
    const { instance, warnings } = await parse(bytes);
    expect(instance.jobs).toEqual([{ id, length: 1 }]);
    expect(warnings.join()).toContain(name);
  });

  test.each([
    ['', 'empty'],
    ['efbbbf0d0a20', 'empty'],
    ['d0cf11e0a1b11ae1', '.xls'],
    ['1f8b0800', 'gzip'],
    ['89504e470d0a1a0a0000000d49484452', 'not text'],
  ])('bytes %s are refused as what they are', async (hex, cause) => {
    expect(await messageOf(Buffer.from(hex, 'hex'))).toContain(cause);
  });
});

describe('separators', () => {
  test.each([
    ['CRLF', CSV.replaceAll('\n', '\r\n')],
    ['CR', CSV.replaceAll('\n', '\r')],
    ['mixed line ends', CSV.replace('\n', '\r\n').trimEnd()],
    ['tabs', CSV.replaceAll(',', '\t')],
    ['semicolons and decimal commas', CSV.replaceAll(',', ';').replace('.', ',')],
    ['a sep= line', `sep=~\n${CSV.replaceAll(',', '~')}`],
    [
      'a space before a quote',
      lines('id, release, deadline, length', '"Café au lait", 0, "4", "1,5"', 'Größe, 1, 16, 2'),
    ],
    ['a code fence', `\`\`\`csv\n${CSV}\`\`\`\n`],
    [
      'Markdown',
      lines(
        '| id | release | deadline | length |',
        '|---|--:|:-:|---|',
        '| Café au lait | 0 | 4 | 1.5 |',
        '| Größe | 1 | 16 | 2 |',
      ),
    ],
    [
      'aligned columns',
      lines(
        'My plan',
        'Job           Release time  Due date  Length',
        '------------  ------------  --------  ------',
        'Café au lait             0         4     1,5',
        'Größe                    1        16       2',
      ),
    ],
    ['single spaces', lines('id r d p', '"Café au lait" 0 4 1.5', 'Größe 1 16 2')],
    [
      'tabs as padding',
      lines('id\t\trelease\tdeadline\tlength', 'Café au lait\t0\t4\t\t1.5', 'Größe\t\t1\t16\t\t2'),
    ],
  ])('%s', async (_, text) => expect(await jobsOf(text)).toEqual(JOBS));

  test('an empty cell among aligned columns keeps its place', async () => {
    const text = lines(
      'job  release  deadline  length',
      'a    1        9         2',
      'b             8         3',
    );
    expect((await jobsOf(text))[1]).toEqual({ id: 'b', deadline: 8, length: 3 });
  });

  test('the commas of a single column are decimal', async () => {
    expect(await jobsOf(lines('length', '1,5', '2,25'))).toEqual([
      { length: 1.5 },
      { length: 2.25 },
    ]);
  });

  test('a comma without quotes never moves a value to another field', async () => {
    expect(await messageOf(lines('id,length,weight', 'a,1,5,3'))).toMatch(
      /^Row 2 has more cells.*"3"/,
    );
    expect(await messageOf(lines('id,length,weight,notes', 'a,1,5,3,soon'))).toMatch(
      /^Row 2 has more cells/,
    );
    expect(await jobsOf(lines('id,length,notes', 'a,1,check, then go'))).toEqual([
      { id: 'a', length: 1, extra: { notes: 'check, then go' } },
    ]);
  });

  test('a quote that is never closed names its row', async () => {
    expect(await messageOf(lines('id,length', 'a,1', '"b,2', 'c,3'))).toMatch(/^Row 3: .*quote/);
  });
});

describe('JSON', () => {
  test.each([
    ['{"jobs": [\n{"length": 1},\n]}', /line 3, column 1: there is a comma before "\]"/],
    ['{"jobs": [{"length": 1}', /line 1, column 24: the file ends too early/],
    ["{'jobs': []}", /line 1, column 2: .*double quotes/],
    ['// mine\n{"jobs": []}', /line 1, column 1: .*comment/],
    ['{"jobs": [{"length": 1 "weight": 2}]}', /column 24: "weight" needs a comma/],
    ['{"jobs": [{"length": 1,\n "length": 2}]}', /line 2, column 2: "length" is given twice/],
    ['{"length": 1}\n{"length": 2}', /line 2, column 1: .*one object/],
  ])('%j is called broken, with the place', async (text, pattern) => {
    const message = await messageOf(text);
    expect(message).toMatch(/^The JSON is broken/);
    expect(message).toMatch(pattern);
  });

  test('a list is told what it lacks', async () => {
    expect(await messageOf('[{"length": 1}]')).toContain('{"jobs"');
  });

  test('ids too long for a double stay apart', async () => {
    const jobs = await jobsOf(
      '{"jobs": [{"id": 90071992547409931}, {"id": 90071992547409932}, {"id": 1773432000000000}]}',
    );
    expect(jobs.map(({ id }) => id)).toEqual([
      '90071992547409931',
      '90071992547409932',
      1773432000000000,
    ]);
  });

  test('a title in brackets is not taken for JSON', async () => {
    expect(await jobsOf(`[Draft] week 11\n${CSV}`)).toEqual(JOBS);
  });
});
