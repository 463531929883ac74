/** What a page in an iframe tells its host: its height, its results and its scores. */
import { EVENTS } from './events';

export const inFrame = window.parent !== window;

export function reportToHost(): void {
  if (!inFrame) return;
  // A sandboxed frame cannot know its host's origin, and nothing here is secret from it.
  const post = (message: object) => window.parent.postMessage(message, '*');
  new ResizeObserver(() => {
    post({
      subject: 'lti.frameResize',
      height: Math.ceil(document.body.getBoundingClientRect().height),
    });
  }).observe(document.body);
  for (const type of EVENTS) {
    document.addEventListener(type, (event) => {
      const { trace: _, ...detail } = (event as CustomEvent).detail;
      post({ subject: type, type, detail });
    });
  }
}
