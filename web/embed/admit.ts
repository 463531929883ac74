/** Runs before the rest of each script, which `scripts/site.js` skips in a browser that is too old. */
import { canSolve, TOO_OLD } from '../engine/browsers';

class Refusal extends HTMLElement {
  constructor() {
    super();
    const notice = Object.assign(document.createElement('p'), { textContent: TOO_OLD });
    notice.style.cssText = 'padding: 12px; border: 1px solid; border-radius: 8px';
    this.attachShadow({ mode: 'open' }).append(notice);
  }
}

/** Whether the script may run. Where it may not, the page and every element say why. */
export function admit(): boolean {
  if (canSolve() && CSS.supports('color', 'color-mix(in srgb, red, blue)')) return true;
  customElements.define('slot-wise', Refusal);
  const loading = document.querySelector('[data-slotwise-loading]');
  if (loading) loading.textContent = TOO_OLD;
  return false;
}
