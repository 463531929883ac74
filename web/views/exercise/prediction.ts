/** Asks which job the algorithm places next, each time that it places one. Fires `score` and `turn`. */
import { css, html, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Id } from '../../engine/types';
import type { Playback } from '../../results/playback';
import { itemsOf } from '../../results/problem';
import {
  isRight,
  type Question,
  questionsOf,
  rightOf,
  withoutHints,
} from '../../results/questions';
import type { Turn } from '../../session/state';
import { jobVariable } from '../common/theme';
import '../timeline/timeline';
import { controls } from '../common/styles';
import { View } from '../common/view';
import type { PredictionScore } from './score-events';

@customElement('slotwise-prediction')
export class Prediction extends View {
  static override styles = [controls, css`button { max-width: 100%; overflow: hidden; }`];

  @property({ attribute: false }) playback!: Playback;
  @property({ attribute: false }) guesses?: Id[];
  /** The answer to the last guess is on show. */
  @state() private revealed = false;
  private questions: Question[] = [];
  private pressed = false;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('playback'))
      this.questions = questionsOf(this.playback.problem, this.playback.steps);
  }

  /** The pressed button has gone, so the focus moves to the first that takes its place. */
  protected override updated(): void {
    if (this.pressed)
      this.renderRoot.querySelector<HTMLElement>('.row button')?.focus({ preventScroll: true });
    this.pressed = false;
  }

  private get given(): Id[] {
    return this.guesses?.slice(0, this.questions.length) ?? [];
  }

  private turn(guesses: Id[] | undefined, revealed: boolean): void {
    Object.assign(this, { guesses, revealed, pressed: true });
    this.emit<Turn>('turn', { guesses });
  }

  private guess(job: Id): void {
    const guesses = [...this.given, job];
    const [right, questions] = [rightOf(this.questions, guesses), this.questions.length];
    this.turn(guesses, true);
    this.emit<PredictionScore>('score', {
      exercise: 'prediction',
      score: right / questions,
      algorithm: this.playback.result?.algorithm ?? '',
      ...{ right, answered: guesses.length, questions },
    });
  }

  private answer(question: Question) {
    const { given, questions, playback } = this;
    const correct = isRight(question, given.at(-1));
    const last = question === questions.at(-1);
    const reason = playback.steps[question.answered - 1]?.reason;
    return {
      playback,
      position: question.answered,
      tone: correct ? 'good' : 'bad',
      text: `${correct ? 'Right' : 'No'}. ${reason} That is ${rightOf(questions, given)} right of ${given.length}.`,
      buttons: html`<button class="primary" @click=${() => this.turn(last ? undefined : given, false)}>${last ? 'Try again' : 'Next'}</button>`,
    };
  }

  private question({ asked, answered }: Question) {
    const { problem } = this.playback;
    const { placed } = this.playback.frameAt(answered - 1);
    const offered = (job: number) => problem.preemptive || !placed.has(job);
    return {
      playback: withoutHints(this.playback),
      position: asked,
      tone: 'plain',
      text: `Question ${this.given.length + 1} of ${this.questions.length}: which does the algorithm place next?`,
      buttons: itemsOf(problem).flatMap(({ id }, job) =>
        offered(job)
          ? html`<button @click=${() => this.guess(id)}><i class="swatch" style="background: ${jobVariable(job)}"></i>${id}</button>`
          : [],
      ),
    };
  }

  protected override render() {
    const { given, questions } = this;
    const revealed = given.length > 0 && (this.revealed || given.length === questions.length);
    const question = questions[given.length - Number(revealed)];
    if (!question) {
      return html`<p class="note plain">This algorithm does not place its jobs one at a time here, so there is nothing to predict. Choose another.</p>`;
    }
    const { playback, position, tone, text, buttons } = revealed
      ? this.answer(question)
      : this.question(question);
    return html`<div class="stack">
      <slotwise-timeline .playback=${playback} .position=${position}></slotwise-timeline>
      <p class="note ${tone}" role="status">${text}</p>
      <div class="row">${buttons}</div>
    </div>`;
  }
}
