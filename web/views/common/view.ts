/** What every view shares: the way it reports to its owner. */
import { LitElement } from 'lit';

export class View extends LitElement {
  /** Events stay inside the owner's shadow root, so a page that embeds a view sees none. */
  protected emit<T>(name: string, detail?: T): void {
    this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true }));
  }

  /** Hands an inner view's event on to this view's owner. */
  protected readonly relay = (event: CustomEvent) => this.emit(event.type, event.detail);
}

export const textOf = (event: Event) => (event.target as HTMLInputElement).value;
