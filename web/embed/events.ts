/** The public events, which the element fires on itself and the page on its document. */

export const EVENTS = ['slotwise-result', 'slotwise-score'] as const;

/** A listener that fires an inner event's detail again, under its public name. */
export const announcer = (target: EventTarget, name: (typeof EVENTS)[number]) => (event: Event) => {
  const { detail } = event as CustomEvent;
  target.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
};
