/**
 * Starts the elements that are out of view, one at a time. A browser prints at once and waits for no
 * worker, so whatever is to be on paper must have been solved before.
 */

const PAUSE_MS = 300;
/** A long search does not hold up the elements after it. */
const LONGEST_TURN_MS = 3000;

let queue: Promise<unknown> = Promise.resolve();

const after = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/** `begin` starts an element unless it has started, and resolves once it has something to show. */
export function inBackground(begin: () => Promise<void>): void {
  queue = queue
    .then(() => after(PAUSE_MS))
    .then(() => Promise.race([begin(), after(LONGEST_TURN_MS)]));
}
