/** The rules as chips, each opening a small editor. A rule that the solver refuses is not applied. */
import { css, html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Instance } from '../../engine/types';
import { addableRules, type Rule, rulesOf } from '../../session/plan/rules';
import { problemOf } from '../../session/solving';
import { messageOf } from '../../support/errors';
import { controls } from '../common/styles';
import type { Editing } from './editors/editor';
import { EDITORS } from './editors/index';
import { PlanView } from './plan-view';

const MOST_CHIPS = 10;

@customElement('slotwise-rules')
export class Rules extends PlanView {
  static override styles = [
    controls,
    css`
      .chip { min-height: 30px; max-width: 100%; padding: 2px 10px; border-color: transparent; background: var(--sunken); font-size: 14px; font-weight: 400; text-align: left; }
      .chip:hover { border-color: var(--edge); }
      .chip[aria-expanded='true'] { border-color: var(--accent); background: var(--accent-wash); }
      .link { font-weight: 400; }
      .editor { gap: 10px; margin-top: 10px; padding: 12px 14px; border: 1px solid var(--edge); border-radius: 10px; font-size: 14px; }
      h3 { font-size: 15px; font-weight: 600; }
      .fields { align-items: end; gap: 8px 12px; }
      label, fieldset { display: grid; gap: 2px; min-width: 0; max-width: 100%; margin: 0; padding: 0; border: 0; color: var(--muted); font-size: 13px; }
      legend { padding: 0 0 2px; }
      label.wide { flex: 1 1 260px; }
      label.tick { display: flex; align-items: center; gap: 5px; min-height: 36px; margin-right: 4px; color: var(--ink); font-size: 14px; }
      label.tick input { width: 16px; height: 16px; margin: 0; }
      .field, select { min-width: 0; color: var(--ink); font-size: 14px; }
      .ticks { flex-basis: 100%; gap: 0 10px; max-height: 150px; overflow: auto; }
      .matrix { flex-basis: 100%; overflow: auto; }
      .matrix th { padding: 0 6px; color: var(--muted); font-size: 13px; font-weight: 600; text-align: left; }
      .matrix input { width: 84px; min-height: 30px; padding: 0 6px; }
      .kinds { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 230px), 1fr)); gap: 6px; }
      .kinds button { flex-direction: column; align-items: start; justify-content: start; gap: 0; padding: 7px 10px; border-color: var(--rule); text-align: left; }
      .kinds .hint { font-weight: 400; }
    `,
  ];

  /** The rule being edited, or the list of those that can be added. */
  @state() private open: Rule | 'menu' | null = null;
  @state() private form?: FormData;
  @state() private refusal = '';
  @state() private everyChip = false;
  private document?: object;
  private opener?: HTMLElement;

  private get clock() {
    return this.session.outcome.playback?.clock ?? null;
  }

  private async show(open: Rules['open'], opener = this.opener): Promise<void> {
    Object.assign(this, { open, opener, form: undefined, refusal: '' });
    await this.updateComplete;
    const find = (selector: string) => this.renderRoot.querySelector<HTMLInputElement>(selector);
    const target = open
      ? find('.editor :is(input, select, button)')
      : opener?.isConnected
        ? opener
        : find('.add');
    target?.focus();
    if (open && target instanceof HTMLInputElement) target.select();
  }

  private async apply(change: () => Instance): Promise<void> {
    const { session } = this;
    const before = session.state.instance;
    try {
      const instance = change();
      // With a fault elsewhere, any edit may be the mend.
      if (!session.outcome.fault) await problemOf(instance);
      if (before !== session.state.instance) return;
      session.edit(instance);
      await this.show(null);
    } catch (error) {
      this.refusal = messageOf(error);
    }
  }

  private menu() {
    const kinds = addableRules(this.session.state.instance, this.clock);
    return html`<div class="editor kinds" role="group" aria-label="Rules to add">
      ${kinds.map((kind) => html`<button @click=${() => this.show({ kind })}>${EDITORS[kind].title}<span class="hint">${EDITORS[kind].about}</span></button>`)}
    </div>`;
  }

  private editor(rule: Rule, exists: boolean) {
    const { title, about, fields, applied, removed } = EDITORS[rule.kind];
    const editing = (): Editing => {
      const { dialect } = this.planner;
      return {
        instance: this.session.state.instance,
        clock: this.clock,
        dialect,
        index: rule.index,
      };
    };
    const formOf = (event: Event) => new FormData(event.currentTarget as HTMLFormElement);
    const submit = (event: Event) => {
      // A sandboxed frame sends no form, so the button and the Enter key do this themselves.
      event.preventDefault();
      const form = this.renderRoot.querySelector('form') as HTMLFormElement;
      if (form.reportValidity()) void this.apply(() => applied(editing(), new FormData(form)));
    };
    const remove = removed && (() => this.apply(() => removed(editing())));
    return html`<form class="editor stack" aria-label=${title} @submit=${submit} @change=${(
      event: Event,
    ) => {
      this.form = formOf(event);
    }}>
      <div><h3>${title}</h3><p class="hint">${about}</p></div>
      <div class="row fields">${fields(editing(), this.form)}</div>
      ${this.refusal ? html`<p class="note bad" role="alert">${this.refusal}</p>` : nothing}
      <div class="row">
        <button class="primary" @click=${submit}>Apply</button>
        <button type="button" @click=${() => this.show(null)}>Cancel</button>
        <span class="grow"></span>
        ${exists && remove ? html`<button type="button" class="link" @click=${remove}>Remove this rule</button>` : nothing}
      </div>
    </form>`;
  }

  private key(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.open) return;
    event.preventDefault();
    void this.show(null);
  }

  protected override render() {
    const { state, document } = this.session;
    const open = document === this.document ? this.open : null;
    const rules = rulesOf(state.instance, this.clock);
    const isOpen = ({ kind, index }: Rule) =>
      open !== 'menu' && open?.kind === kind && open.index === index;
    const toggle = (rule: Rule | 'menu', shown: boolean) => (event: Event) => {
      this.document = document;
      void this.show(shown ? null : rule, event.currentTarget as HTMLElement);
    };
    const chips =
      this.everyChip || rules.length <= MOST_CHIPS + 1 ? rules : rules.slice(0, MOST_CHIPS);
    return html`<div @keydown=${this.key}>
      <div class="row">
        <slot></slot>
        ${chips.map((rule) => html`<button class="chip" aria-expanded=${isOpen(rule)} @click=${toggle(rule, isOpen(rule))}>${rule.text}</button>`)}
        <button class="link" ?hidden=${chips === rules} @click=${() => {
          this.everyChip = true;
        }}>${rules.length - chips.length} more</button>
        <button class="link add" aria-expanded=${open === 'menu'} @click=${toggle('menu', open === 'menu')}>+ Rule</button>
      </div>
      ${open === 'menu' ? this.menu() : open ? keyed(open, this.editor(open, rules.some(isOpen))) : nothing}
    </div>`;
  }
}
