/** The element's attributes, each with its property. docs/embedding.md says what they mean. */
import { LitElement } from 'lit';
import { property } from 'lit/decorators.js';

export class WithProperties extends LitElement {
  @property() src?: string;
  @property() link?: string;
  @property() example?: string;
  @property() sheet?: string;
  @property() columns?: string;
  @property() rows?: string;
  @property({ attribute: 'date-order' }) dateOrder?: string;
  @property() weights?: string;
  @property() start?: string;
  @property() objective?: string;
  @property() machines?: string;
  @property() capacity?: string;
  @property() algorithm?: string;
  @property() params?: string;
  @property() seed?: string;
  @property() epsilon?: string;
  @property({ attribute: 'time-limit' }) timeLimit?: string;
  @property() mode?: string;
  @property() step?: string;
  @property() exercise?: string;
  @property() optimum?: string;
  @property() theme?: string;
  @property() panels?: string;
  @property() height?: string;
}
