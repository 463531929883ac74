/** An xlsx workbook: finds the sheet with the jobs. */
import { listOf, quote } from '../words';
import { Fault, type Grid, type Row } from './grid';
import { hasKnownHeader } from './layout';
import { builtInFormat, type CellFormat, formatOfCode, MAC_SHIFT } from './serials';
import { readSheet, richText, type Shared } from './sheet';
import { elements, walk } from './xml';
import { openZip, type ReadPart } from './zip';

interface Sheet {
  name: string;
  hidden: boolean;
  read(): Row[];
}

function readStrings(xml: string | undefined): string[] {
  const strings: string[] = [];
  const rich = richText();
  walk(xml, {
    open: rich.open,
    close: (tag, text) => (tag === 'si' ? strings.push(rich.take()) : rich.close(tag, text)),
  });
  return strings;
}

function readFormats(xml: string | undefined): CellFormat[] {
  const custom = new Map<number, CellFormat>();
  const formats: CellFormat[] = [];
  let section = '';
  walk(xml, {
    open(tag, attributes) {
      if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(tag)) section = tag;
      const { numFmtId = 0, formatCode = '' } = attributes();
      const id = Number(numFmtId);
      if (tag === 'numFmt' && section === 'numFmts') custom.set(id, formatOfCode(formatCode));
      if (tag === 'xf' && section === 'cellXfs') formats.push(custom.get(id) ?? builtInFormat(id));
    },
  });
  return formats;
}

/** The path of a part that another, in `folder`, points to. */
function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (target.startsWith('/') ? target : folder + target).split('/'))
    if (step === '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  return steps.join('/');
}

function listSheets(part: ReadPart): Sheet[] {
  const main = elements(part('_rels/.rels'), 'Relationship').find(({ Type }) =>
    Type?.endsWith('/officeDocument'),
  );
  const path = resolve('', main?.Target ?? 'xl/workbook.xml');
  const folder = path.replace(/[^/]*$/, '');
  const book = part(path);
  if (elements(book, 'workbook').length === 0)
    throw new Fault(
      'The file is a zip archive, but not an xlsx workbook. Save the table as .xlsx or CSV.',
    );
  const links = elements(part(`${folder}_rels/${path.slice(folder.length)}.rels`), 'Relationship');
  const byId = new Map(links.map(({ Id, Target }) => [Id, Target]));
  const partAt = (target?: string) => target && part(resolve(folder, target));
  const partOfType = (type: string) =>
    partAt(links.find(({ Type }) => Type?.endsWith(`/${type}`))?.Target ?? `${type}.xml`);
  const shared: Shared = {
    strings: readStrings(partOfType('sharedStrings')),
    formats: readFormats(partOfType('styles')),
    dateShift: /^(1|true)$/.test(elements(book, 'workbookPr')[0]?.date1904 ?? '') ? MAC_SHIFT : 0,
  };
  return elements(book, 'sheet').map(({ name = '', state = 'visible', id }) => ({
    name,
    hidden: state !== 'visible',
    read: () => readSheet(partAt(byId.get(id)), shared),
  }));
}

function askForSheet(cause: string, sheets: { name: string }[]): Fault {
  const names = sheets.map(({ name }) => name);
  return new Fault(`${cause} Choose among ${listOf(names.map(quote))} with --sheet NAME.`, {
    kind: 'sheet',
    sheets: names,
  });
}

export function readWorkbook(
  bytes: Uint8Array,
  wanted: string | number | undefined,
  warnings: string[],
): Grid {
  const sheets = listSheets(openZip(bytes));
  if (wanted !== undefined) {
    const key = String(wanted).trim().toLowerCase();
    const named =
      typeof wanted === 'number'
        ? undefined
        : sheets.find(({ name }) => name.trim().toLowerCase() === key);
    const sheet = named ?? sheets[Number(wanted) - 1];
    if (!sheet) throw askForSheet(`The workbook has no sheet ${quote(wanted)}.`, sheets);
    return { rows: sheet.read(), separator: null };
  }
  const used = sheets
    .filter(({ hidden }) => !hidden)
    .map(({ name, read }) => ({ name, rows: read() }))
    .filter(({ rows }) => rows.length > 0);
  if (used.length <= 1) return { rows: used[0]?.rows ?? [], separator: null };
  const [first, second] = used.filter(({ rows }) => hasKnownHeader(rows));
  if (!first || second)
    throw askForSheet('The workbook has several sheets that could hold the jobs.', used);
  warnings.push(
    `Read the sheet ${quote(first.name)}, the only one with known headers. --sheet chooses another.`,
  );
  return { rows: first.rows, separator: null };
}
