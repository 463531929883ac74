/** Keeps a canvas painted: on demand, when its size or theme changes, and while blocks glide. */
import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Picture, Rect } from '../../picture/shapes';
import { RESTYLED } from '../common/theme';
import { paint } from './canvas';
import { glide, keyedBoxes } from './glide';

const GLIDE_MS = 320;
const MOST_GLIDING = 600;

export class Painter implements ReactiveController {
  picture: Picture | null = null;
  private shown: Picture | null = null;
  private motion: { from: Map<string, Rect>; began: number } | null = null;
  private request = 0;
  private readonly refresh = () => this.host.requestUpdate();
  private readonly dark = matchMedia('(prefers-color-scheme: dark)');
  // Later, because a change of size inside the observer's own call is reported as an error.
  private readonly observer = new ResizeObserver(() => requestAnimationFrame(this.refresh));

  constructor(private readonly host: ReactiveControllerHost & Element) {
    host.addController(this);
  }

  hostConnected(): void {
    this.observer.observe(this.host);
    this.dark.addEventListener('change', this.refresh);
    for (const type of ['resize', RESTYLED]) addEventListener(type, this.refresh);
  }

  hostDisconnected(): void {
    this.observer.disconnect();
    this.dark.removeEventListener('change', this.refresh);
    for (const type of ['resize', RESTYLED]) removeEventListener(type, this.refresh);
    cancelAnimationFrame(this.request);
  }

  show(canvas: HTMLCanvasElement, picture: Picture, change: 'glide' | 'jump' | 'none'): void {
    if (change !== 'none') this.motion = null;
    if (
      change === 'glide' &&
      this.shown &&
      !matchMedia('(prefers-reduced-motion: reduce)').matches
    ) {
      const from = keyedBoxes(this.shown);
      if (from.size <= MOST_GLIDING) this.motion = { from, began: performance.now() };
    }
    this.picture = picture;
    // A slide magnifies the canvas, which would blur it.
    const magnified =
      Math.round((8 * canvas.getBoundingClientRect().width) / (canvas.offsetWidth || 1)) / 8;
    const scale = devicePixelRatio * Math.max(1, magnified);
    const frame = () => {
      const progress = this.motion ? (performance.now() - this.motion.began) / GLIDE_MS : 1;
      if (progress >= 1) this.motion = null;
      this.shown = this.motion ? glide(this.motion.from, picture, progress) : picture;
      paint(canvas, this.shown, scale);
      if (this.motion) this.request = requestAnimationFrame(frame);
    };
    cancelAnimationFrame(this.request);
    frame();
  }
}
