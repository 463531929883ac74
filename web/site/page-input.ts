/** What the whole page takes in, wherever the focus is: files, drops, pastes and keys. */
import { historyKey } from '../views/common/keys';
import type { App } from './app';

const targetOf = (event: Event) => event.composedPath()[0] as Element;
const inDialog = (event: Event) =>
  event.composedPath().some((node) => node instanceof HTMLDialogElement);
const inText = (event: Event) =>
  targetOf(event).matches?.('textarea, input:not([type=range], [type=checkbox], [type=file])');

export function takeFiles(app: App, input: HTMLInputElement): void {
  const takeChosen = () => {
    const [file] = input.files ?? [];
    if (file) void app.openFile(file);
    // So that the same file, mended, can be chosen again.
    input.value = '';
  };
  input.addEventListener('change', takeChosen);
  takeChosen();
  app.addEventListener('pick-file', () => input.click());
  const mark = (on: boolean) => document.body.classList.toggle('dropping', on);
  document.addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    mark(true);
  });
  document.addEventListener('dragleave', () => mark(false));
  document.addEventListener('drop', (event) => {
    mark(false);
    const [file] = event.dataTransfer?.files ?? [];
    if (!file) return;
    event.preventDefault();
    void app.openFile(file);
  });
  document.addEventListener('paste', (event) => {
    if (event.defaultPrevented || inText(event) || inDialog(event)) return;
    // A spreadsheet puts a picture of the cells beside their text.
    const text = event.clipboardData?.getData('text/plain');
    const [file] = event.clipboardData?.files ?? [];
    if (text?.trim()) void app.openText(text);
    else if (file) void app.openFile(file);
  });
}

export function takeKeys(app: App): void {
  document.addEventListener('keydown', (event) => {
    if (event.defaultPrevented || event.altKey || inText(event) || inDialog(event)) return;
    const player = app.workbench?.watch?.player;
    const onPage = targetOf(event) === document.body;
    const onPlayer = player !== undefined && event.composedPath().includes(player);
    if (event.ctrlKey || event.metaKey) {
      const travel = historyKey(event);
      if (!travel) return;
      app.session[travel]();
    } else if (
      event.key === ' ' &&
      (onPage || (onPlayer && targetOf(event).matches('input'))) &&
      player
    )
      player.toggle();
    else if (
      /^Arrow(Left|Right)$/.test(event.key) &&
      (onPage || (onPlayer && targetOf(event).matches('button')))
    )
      (player ?? app.workbench?.why)?.stepBy(event.key === 'ArrowLeft' ? -1 : 1);
    else return;
    event.preventDefault();
  });
}
