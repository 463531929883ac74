/** Which browsers the solver and the views run in. */

export const TOO_OLD =
  'This browser is too old for Slotwise, or has WebAssembly switched off. Use Chrome or Edge 111, Firefox 115 or Safari 16.4, or a later one.';

/** In each browser, the last to arrive of what the solver needs is one of these. */
export const canSolve = () =>
  typeof WebAssembly === 'object' &&
  typeof DecompressionStream === 'function' &&
  'toSorted' in Array.prototype;
