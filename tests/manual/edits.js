/** Applies the new files and the edits that a section of the manual shows to a folder. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** A hunk has no line numbers: the lines that it keeps or removes must stand in just one place. */
export function applyHunk(text, hunk, path) {
  const lines = hunk.trimEnd().split('\n');
  const without = (sign) =>
    lines.map((line) => (line.startsWith(sign) ? '' : `\n${line.slice(1)}`)).join('');
  const [before, after] = [`${without('+')}\n`, `${without('-')}\n`];
  const parts = text.split(before);
  if (parts.length !== 2)
    throw new Error(`${path} has these lines ${parts.length - 1} times, and not once:${before}`);
  return parts.join(after);
}

function applyDiff(diff, folder) {
  return diff
    .split(/^--- /m)
    .slice(1)
    .map((edit) => {
      const path = edit.slice(0, edit.indexOf('\n'));
      let text = readFileSync(join(folder, path), 'utf8');
      for (const hunk of edit.slice(path.length + 1).split(/^@@\n/m))
        text = applyHunk(text, hunk, path);
      writeFileSync(join(folder, path), text);
      return path;
    });
}

/** Returns the paths that it has touched. */
export function applyBlocks(blocks, folder) {
  return blocks.flatMap(({ language, mark, detail, text }) => {
    if (language === 'diff') return applyDiff(text, folder);
    if (mark !== 'file') throw new Error(`This block is neither a file nor an edit:\n${text}`);
    mkdirSync(dirname(join(folder, detail)), { recursive: true });
    writeFileSync(join(folder, detail), text);
    return [detail];
  });
}
