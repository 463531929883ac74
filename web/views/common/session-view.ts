import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { Session } from '../../session/session';
import { View } from './view';

/** A view that is drawn again whenever its session changes. */
export class SessionView extends View {
  @property({ attribute: false }) session!: Session;
  private readonly refresh = () => this.requestUpdate();

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('session')) return;
    (changed.get('session') as Session | undefined)?.removeEventListener('change', this.refresh);
    this.session.addEventListener('change', this.refresh);
  }
}
