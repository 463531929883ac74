/** The canvas of the Why mode. Fires `bar` with the index of the one that is clicked. */
import { css, html } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import { drawWhy, type Scene } from '../../picture/why/scene';
import { paletteOf } from '../common/theme';
import { View } from '../common/view';
import { measure } from '../timeline/canvas';
import { Painter } from '../timeline/painter';

@customElement('slotwise-why-picture')
export class WhyPicture extends View {
  static override styles = css`:host, canvas { display: block; width: 100%; }`;

  @property({ attribute: false }) scene!: Scene;
  @query('canvas') private canvas!: HTMLCanvasElement;
  private readonly painter = new Painter(this);

  private spotAt({ offsetX, offsetY }: MouseEvent) {
    return this.painter.picture?.spots.findLast(
      ({ x, y, w, h }) => offsetX >= x && offsetX <= x + w && offsetY >= y && offsetY <= y + h,
    );
  }

  protected override updated(): void {
    if (this.clientWidth === 0) return;
    const picture = drawWhy(this.scene, this.clientWidth, paletteOf(this), measure);
    this.canvas.style.height = `${picture.height}px`;
    this.painter.show(this.canvas, picture, 'jump');
  }

  protected override render() {
    const { why, focus } = this.scene;
    const titles = focus.bands.map((band) => why.bands[band]?.title).join('; ');
    return html`<canvas role="img" aria-label="On one time axis: ${titles}"
      @pointermove=${(event: MouseEvent) => {
        this.canvas.title = this.spotAt(event)?.tip?.() ?? '';
      }}
      @click=${(event: MouseEvent) => this.emit('bar', this.spotAt(event)?.job)}></canvas>`;
  }
}
