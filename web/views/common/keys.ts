/** Ctrl+Z undoes; Ctrl+Shift+Z and Ctrl+Y redo. On a Mac, Command does as well as Ctrl. */
export function historyKey({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent) {
  if (!(ctrlKey || metaKey) || !/^[zy]$/i.test(key)) return null;
  return shiftKey || /y/i.test(key) ? 'redo' : 'undo';
}
