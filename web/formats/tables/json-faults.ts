/** Finds the place and the cause where JSON is broken, which `JSON.parse` words differently in each engine. */
// The package's main file loads its parts in a way that no bundler can follow.
import { printParseErrorCode, visit } from 'jsonc-parser/lib/esm/main.js';
import { quote } from '../words';
import { Fault } from './grid';

const CAUSES: Record<string, string> = {
  InvalidSymbol:
    'is not JSON. Text and names go in straight double quotes, and numbers have a decimal point',
  InvalidNumberFormat: 'is not a number',
  UnexpectedEndOfNumber: 'is not a whole number or decimal',
  PropertyNameExpected: 'stands where a name in double quotes should',
  ValueExpected: 'stands where a value should',
  ColonExpected: 'needs a colon before it',
  CommaExpected: 'needs a comma before it',
  CloseBraceExpected: 'stands where a "}" should',
  CloseBracketExpected: 'stands where a "]" should',
  EndOfFileExpected:
    'comes after the end. The file must be one object, with its jobs in "jobs": [ … ]',
  InvalidCommentToken: 'is a comment, which JSON does not allow. Remove it',
  UnexpectedEndOfString: 'lacks its closing quote',
  InvalidCharacter: 'holds a tab or another control character. Write a tab as \\t',
  InvalidEscapeCharacter: 'holds a lone backslash. Write it twice',
  InvalidUnicode: 'holds a \\u without four hexadecimal digits',
};

function causeOf(code: string, text: string, offset: number, length: number): string {
  const token = text.slice(offset, offset + length);
  if (token === '')
    return 'the file ends too early. It may have been cut short, or lack a closing bracket';
  if (/^[\]}]$/.test(token) && text.slice(0, offset).trimEnd().endsWith(','))
    return `there is a comma before ${quote(token)}. Remove it`;
  return `${token.startsWith('"') ? quote(token.replace(/^"|"$/g, '')) : quote(token)} ${CAUSES[code] ?? 'is out of place'}`;
}

export function explainJson(text: string): string {
  const keys: Set<string>[] = [];
  const stop = (line: number, column: number, cause: string) => {
    throw new Fault(`The JSON is broken at line ${line + 1}, column ${column + 1}: ${cause}.`);
  };
  try {
    visit(
      text,
      {
        onObjectBegin: () => void keys.push(new Set()),
        onObjectEnd: () => void keys.pop(),
        onObjectProperty(key, _offset, _length, line, column) {
          if (keys.at(-1)?.has(key))
            stop(line, column, `${quote(key)} is given twice in one object. Remove one`);
          keys.at(-1)?.add(key);
        },
        onError: (code, offset, length, line, column) =>
          stop(line, column, causeOf(printParseErrorCode(code), text, offset, length)),
      },
      { disallowComments: true },
    );
  } catch (error) {
    if (error instanceof Fault) return error.message;
    throw error;
  }
  return 'The JSON is broken: it holds a character that JSON does not allow.';
}
