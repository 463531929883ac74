import type { Instance } from '../../engine/types';

/** Saves a file named after the instance: `ground-station-schedule.csv` for the ending `schedule.csv`. */
export function download({ name }: Instance, ending: string, blob: Blob): void {
  const stem = String(name ?? '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .slice(0, 60)
    .replace(/^-|-$/g, '');
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), {
    href,
    download: `${stem || 'slotwise'}-${ending}`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
