/** Asks which job the algorithm places next, each time that it places one. Fires `score`. */
import { css, html, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Playback } from '../../results/playback';
import { itemsOf, nameOf } from '../../results/problem';
import { jobsOf } from '../../results/replay';
import { jobVariable } from '../common/theme';
import '../timeline/timeline';
import { controls } from '../common/styles';
import { View } from '../common/view';
import type { PredictionScore } from './score-events';

/** The steps that place one job. */
const questionsOf = ({ steps }: Playback): number[] =>
  steps.flatMap((step, index) =>
    step.kind === 'place' && new Set(jobsOf(step)).size === 1 ? index : [],
  );

@customElement('slotwise-prediction')
export class Prediction extends View {
  static override styles = [controls, css`button { max-width: 100%; overflow: hidden; }`];

  @property({ attribute: false }) playback!: Playback;
  @state() private guesses: number[] = [];
  /** The answer to the last guess is on show. */
  @state() private revealed = false;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('playback')) this.restart();
  }

  private restart(): void {
    this.guesses = [];
    this.revealed = false;
  }

  private get right(): number {
    const questions = questionsOf(this.playback);
    return this.guesses.filter(
      (job, i) => jobsOf(this.playback.steps[questions[i] ?? -1] ?? null)[0] === job,
    ).length;
  }

  private guess(job: number): void {
    this.guesses = [...this.guesses, job];
    const questions = questionsOf(this.playback).length;
    this.emit<PredictionScore>('score', {
      exercise: 'prediction',
      score: this.right / questions,
      algorithm: this.playback.result?.algorithm ?? '',
      ...{ right: this.right, answered: this.guesses.length, questions },
    });
    void this.turn(() => {
      this.revealed = true;
    });
  }

  /** The pressed button goes away, so the focus moves to the first that takes its place. */
  private async turn(change: () => void): Promise<void> {
    change();
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>('.row button')?.focus({ preventScroll: true });
  }

  private answer(index: number, last: boolean) {
    const step = this.playback.steps[index] ?? null;
    const correct = jobsOf(step)[0] === this.guesses.at(-1);
    const next = () => {
      if (last) this.restart();
      this.revealed = false;
    };
    return {
      tone: correct ? 'good' : 'bad',
      text: `${correct ? 'Right' : 'No'}. ${step?.reason} That is ${this.right} right of ${this.guesses.length}.`,
      buttons: html`<button class="primary" @click=${() => this.turn(next)}>${last ? 'Try again' : 'Next'}</button>`,
    };
  }

  private question(index: number, questions: number) {
    const { problem } = this.playback;
    const { placed } = this.playback.frameAt(index);
    return {
      tone: 'plain',
      text: `Question ${this.guesses.length + 1} of ${questions}: which does the algorithm place next?`,
      buttons: [...itemsOf(problem).keys()]
        .filter((job) => problem.preemptive || !placed.has(job))
        .map(
          (job) =>
            html`<button @click=${() => this.guess(job)}><i class="swatch" style="background: ${jobVariable(job)}"></i>${nameOf(problem, job)}</button>`,
        ),
    };
  }

  protected override render() {
    const questions = questionsOf(this.playback);
    const asked = this.guesses.length - Number(this.revealed);
    const index = questions[asked];
    if (index === undefined) {
      return html`<p class="note plain">This algorithm does not place its jobs one at a time here, so there is nothing to predict. Choose another.</p>`;
    }
    const { tone, text, buttons } = this.revealed
      ? this.answer(index, asked === questions.length - 1)
      : this.question(index, questions.length);
    return html`<div class="stack">
      <slotwise-timeline .playback=${this.playback} .position=${index + Number(this.revealed)}></slotwise-timeline>
      <p class="note ${tone}" role="status">${text}</p>
      <div class="row">${buttons}</div>
    </div>`;
  }
}
