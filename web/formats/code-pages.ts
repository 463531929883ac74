/** Picks the Windows code page under which a file's words look most like words. */

const SAMPLE_BYTES = 16_384;
const MAX_STRAYS = 10_000;

/** Each page with the letters that are common in its languages. The first wins a tie. */
const PAGES: [encoding: string, common: RegExp, bytesEach?: number][] = [
  ['windows-1252', /[àáâãäåæçèéêëíîïñóôõöøùúûüßœ€£°–—‘’“”…\u00a0]/giu],
  ['windows-1250', /[áäąćčďéęěíłńňóöőřśšťúůüűýźżžăşţ]/giu],
  ['windows-1254', /[çğıöşüÇĞİÖŞÜ]/gu],
  ['windows-1251', /[а-яёіїє]/giu],
  ['windows-1253', /[α-ωάέήίόύώ]/giu],
  ['euc-kr', /[\uac00-\ud7a3]/gu, 2],
  ['shift_jis', /[\u3040-\u30ff\u4e00-\u9fff]/gu, 2],
  ['gbk', /[\u4e00-\u9fff]/gu, 2],
];

/** Latin words are never all accents, and no word mixes alphabets or has a capital inside. */
const UNLIKELY =
  /[À-ž]{3}|[a-z][\u0370-\u04ff\u3040-\ud7a3]|[\u0370-\u04ff\u3040-\ud7a3][a-zA-Z]|\p{Ll}(?![A-Z])\p{Lu}|[\u0080-\u009f\ufffd]/gu;

/** Node 20 decodes windows-1252 as Latin-1, which lacks these: the bytes from 0x80 to 0x9f. */
const WESTERN_EXTRAS = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const text = new TextDecoder(encoding).decode(bytes);
  if (encoding !== 'windows-1252') return text;
  return text.replace(/[\u0080-\u009f]/g, (c) => WESTERN_EXTRAS.charAt(c.charCodeAt(0) - 0x80));
}

/** A file in UTF-8 with a few bytes that another program left in it. */
function mendUtf8(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes);
  const sample = text.slice(Math.max(0, text.search(/\P{ASCII}/u))).slice(0, SAMPLE_BYTES);
  const count = (pattern: RegExp) => sample.match(pattern)?.length ?? 0;
  if (count(/[^\p{ASCII}\ufffd]/gu) <= 2 * count(/\ufffd/g)) return undefined;
  // Where each stray byte became one replacement mark, the two line up and the byte can be read.
  const utf8 = new TextEncoder();
  let at = -1;
  const pieces = text.split('\ufffd', MAX_STRAYS + 1).map((piece) => {
    const stray = at < 0 ? '' : decodeAs('windows-1252', bytes.subarray(at, at + 1));
    at += 1 + utf8.encode(piece).length;
    return stray + piece;
  });
  return at === bytes.length ? pieces.join('') : text;
}

export function guessCodePage(bytes: Uint8Array): { encoding: string; text: string } {
  const mended = mendUtf8(bytes);
  if (mended !== undefined) return { encoding: 'UTF-8 mixed with windows-1252', text: mended };
  const first = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 1);
  const sample = bytes.subarray(first, first + SAMPLE_BYTES);
  const highBytes = sample.filter((byte) => byte > 0x7f).length;
  let best = { encoding: 'windows-1252', score: Number.NEGATIVE_INFINITY };
  for (const [encoding, common, bytesEach = 1] of PAGES) {
    const text = decodeAs(encoding, sample);
    const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
    const score = Math.min(bytesEach * count(common), highBytes) - 2 * count(UNLIKELY);
    if (score > best.score) best = { encoding, score };
  }
  return { encoding: best.encoding, text: decodeAs(best.encoding, bytes) };
}
