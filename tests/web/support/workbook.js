import { strToU8, zipSync } from 'fflate';

const STYLES = { date: 1, elapsed: 2, time: 3, money: 4 };
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** A cell is text, a number, `{date|elapsed|time|money: number}` or `{xml}`. */
function cellXml(cell, reference, strings) {
  if (cell === null) return '';
  if (typeof cell === 'number') return `<c r="${reference}"><v>${cell}</v></c>`;
  if (typeof cell === 'string')
    return `<c r="${reference}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
  if (cell.xml) return `<c r="${reference}" ${cell.xml}</c>`;
  const [[style, value]] = Object.entries(cell);
  return `<c r="${reference}" s="${STYLES[style]}"><v>${value}</v></c>`;
}

function workbookParts(sheets, { date1904 = false, after = '', hidden = '' } = {}) {
  const strings = [];
  const names = Object.keys(sheets);
  const parts = {};
  for (const [i, name] of names.entries()) {
    const rows = sheets[name].map((row, r) => {
      const cells = row.map((cell, c) =>
        cellXml(cell, String.fromCharCode(65 + c) + (r + 1), strings),
      );
      return `<row r="${r + 1}">${cells.join('')}</row>`;
    });
    parts[`xl/worksheets/sheet${i}.xml`] =
      `<worksheet><sheetData>${rows.join('')}</sheetData>${after}</worksheet>`;
  }
  const listed = names.map(
    (name, i) =>
      `<sheet name="${name}" state="${name === hidden ? 'hidden' : 'visible'}" r:id="r${i}"/>`,
  );
  const links = names.map((_, i) => `<Relationship Id="r${i}" Target="worksheets/sheet${i}.xml"/>`);
  return {
    ...parts,
    'xl/workbook.xml': `<workbook><workbookPr date1904="${Number(date1904)}"/><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${escaped(text)}</t></si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[h]:mm"/><numFmt numFmtId="165" formatCode="[Red]#,##0.00 &quot;dollars&quot;"/></numFmts>
      <cellXfs>${[0, 22, 164, 20, 165].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
  };
}

export function zip(parts) {
  const files = Object.entries(parts).map(([path, text]) => [path, strToU8(text)]);
  return zipSync(Object.fromEntries(files), { mtime: '2026-01-01' });
}

export const workbook = (sheets, options) => zip(workbookParts(sheets, options));
