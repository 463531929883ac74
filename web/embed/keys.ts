/** Keeps the keys and gestures that are meant for an element from also turning its host's slides. */
import type { Workbench } from '../views/workbench';

/** Page Up and Page Down, which a presenter's remote sends, are the host's unless a view uses them. */
const OWN_KEYS = /^(Arrow\w+|Home|End|Enter| )$/;

export function takeKey(event: KeyboardEvent, workbench: Workbench | null): void {
  const { key, ctrlKey, metaKey, altKey } = event;
  const inField = (event.composedPath()[0] as Element).matches('input, textarea, select');
  const own = inField ? !/^(Tab|Escape)$/.test(key) : OWN_KEYS.test(key) && !altKey;
  if (event.defaultPrevented) event.stopPropagation();
  else if (own && !ctrlKey && !metaKey) {
    event.stopPropagation();
    const by = { ArrowLeft: -1, ArrowRight: 1 }[key];
    const stepper = workbench?.watch?.player ?? workbench?.why;
    if (!by || !stepper || inField) return;
    event.preventDefault();
    stepper.stepBy(by);
  }
}

/** A finger that drags a job is no swipe. */
export function takeTouch(event: PointerEvent): void {
  if (event.pointerType === 'touch') event.stopPropagation();
}
