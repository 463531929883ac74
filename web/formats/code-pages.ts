/** Picks the Windows code page under which a file's words look most like words. */

const SAMPLE_BYTES = 16_384;

/** Each page with the letters that are common in its languages. The first wins a tie. */
const PAGES: [encoding: string, common: RegExp][] = [
  ['windows-1252', /[àáâãäåæçèéêëíîïñóôõöøùúûüßœ€£°–—‘’“”…\u00a0]/giu],
  ['windows-1250', /[áäąćčďéęěíłńňóöőřśšťúůüűýźżžăşţ]/giu],
  ['windows-1254', /[çğıöşüİ]/gu],
  ['windows-1251', /[а-яёіїє]/giu],
  ['windows-1253', /[α-ωάέήίόύώ]/giu],
  ['shift_jis', /[\u3040-\u30ff]/gu],
];

/** Latin words are never all accents, and no word mixes alphabets or has a capital inside. */
const UNLIKELY =
  /[À-ž]{3}|[a-z][\u0370-\u04ff\u3040-\u9fff]|[\u0370-\u04ff][a-z]|\p{Ll}(?![A-Z])\p{Lu}|[\u0080-\u009f\ufffd]/gu;

/** Node 20 decodes windows-1252 as Latin-1, which lacks these: the bytes from 0x80 to 0x9f. */
const WESTERN_EXTRAS = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const text = new TextDecoder(encoding).decode(bytes);
  if (encoding !== 'windows-1252') return text;
  return text.replace(/[\u0080-\u009f]/g, (c) => WESTERN_EXTRAS.charAt(c.charCodeAt(0) - 0x80));
}

export function guessCodePage(bytes: Uint8Array): { encoding: string; text: string } {
  const first = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 1);
  const sample = bytes.subarray(first, first + SAMPLE_BYTES);
  let best = { encoding: 'windows-1252', score: Number.NEGATIVE_INFINITY };
  for (const [encoding, common] of PAGES) {
    const text = decodeAs(encoding, sample);
    const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
    const bytesEach = encoding === 'shift_jis' ? 2 : 1;
    const score = bytesEach * count(common) - 2 * count(UNLIKELY);
    if (score > best.score) best = { encoding, score };
  }
  return { encoding: best.encoding, text: decodeAs(best.encoding, bytes) };
}
