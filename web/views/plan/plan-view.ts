import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { Planner } from '../../session/plan/planner';
import { View } from '../common/view';

/** A part of the Plan mode, drawn again whenever its planner changes. */
export class PlanView extends View {
  @property({ attribute: false }) planner!: Planner;
  @property({ type: Boolean }) editable = false;
  private readonly refresh = () => this.requestUpdate();

  protected get session() {
    return this.planner.session;
  }

  protected override willUpdate(changed: PropertyValues): void {
    (changed.get('planner') as Planner | undefined)?.removeEventListener('change', this.refresh);
    if (this.isConnected) this.planner.addEventListener('change', this.refresh);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.planner.removeEventListener('change', this.refresh);
  }
}
