/** Opens files and pasted text in the page, and asks their owner whatever the reader cannot settle. */
import { html, nothing } from 'lit';
import { openLink } from '../embed/source';
import { isLink } from '../formats/link';
import type { RowReading } from '../formats/reading';
import {
  type ParseOptions,
  type Question,
  QuestionError,
  type Understanding,
} from '../library/index';
import { notesOf, OpenedTable, type Source, withoutFlags } from '../session/opened-table';
import { parseKeeping } from '../session/own-settings';
import { messageOf } from '../support/errors';
import type { App } from './app';
import './dialogs/question-dialog';
import './dialogs/reading-dialog';

interface Asking {
  source: Source;
  subject: Question | Understanding;
  /** Why the last answer did not do. */
  problem: string;
  /** The table on show is being read again, and keeps its title. */
  again: boolean;
}

export class Opener {
  private asking: Asking | null = null;
  /** Counts the openings, so that a slow one gives way to any later. */
  count = 0;

  constructor(private readonly app: App) {}

  private ask(asking: Asking | null): void {
    this.asking = asking;
    this.app.requestUpdate();
  }

  /** Opens the dialog on the table that is on show. */
  changeReading(): void {
    const { table } = this.app.session.state;
    if (table)
      this.ask({ source: table.source, subject: table.understood, problem: '', again: true });
  }

  async read(source: Source, again = false): Promise<void> {
    const opening = ++this.count;
    const { app } = this;
    const { session } = app;
    try {
      if (typeof source.content === 'string' && isLink(source.content))
        return session.replace(openLink(source.content).state);
      const { instance: current, own: set } = session.state;
      // A goal that was chosen after the table was opened counts for more than one that was chosen for it.
      const options =
        again && set?.includes('objective')
          ? { ...source.options, objective: current.objective }
          : source.options;
      const { instance, warnings, understood, own } = await parseKeeping(
        source.content,
        options,
        current,
        set,
      );
      if (opening !== this.count) return;
      if (understood?.repeats && !understood.repeats.settled) {
        const fixed = understood.columns.some(({ role }) => role === 'end');
        const readings: RowReading[] = [
          'separate',
          'alternatives',
          ...(fixed ? [] : (['steps'] as const)),
        ];
        const subject: Question = { kind: 'rows', sample: understood.repeats.sample, readings };
        return this.ask({ source, subject, problem: '', again });
      }
      // In place, because errors find their row in the file by this very object.
      if (again) instance.name = current.name;
      instance.name ??= source.name?.replace(/\.[^.]*$/, '') ?? 'Pasted jobs';
      await session.open(instance, {
        notes: notesOf(warnings),
        mode: again ? undefined : 'plan',
        columns: understood?.columns,
        table: understood && new OpenedTable(source, understood),
        own,
      });
      this.ask(null);
      app.message = '';
    } catch (error) {
      if (opening === this.count) this.fail(error, source, again);
    }
  }

  private fail(error: unknown, source: Source, again: boolean): void {
    const { asking } = this;
    const question = error instanceof QuestionError ? error.question : undefined;
    // Where the reader could not even take the user's roles, those stay on show beside its reason.
    const untaken =
      question?.kind === 'columns' && question.roles.every((role) => role === 'extra');
    const shown = asking && ('kind' in asking.subject ? asking.subject.kind : 'columns');
    const repeated = (cause: string) =>
      asking && 'cause' in asking.subject && asking.subject.cause === cause;
    if (
      asking &&
      shown === 'columns' &&
      question?.kind === 'columns' &&
      (untaken || repeated(question.cause))
    )
      this.ask({ ...asking, problem: question.cause });
    else if (question) this.ask({ source, subject: question, problem: '', again });
    else if (asking)
      this.ask({ ...asking, problem: withoutFlags(messageOf(error)) || messageOf(error) });
    else
      this.app.message = `${source.name ?? 'The pasted text'} was not opened. ${messageOf(error)}`;
  }

  /** The dialog, while there is something to ask. */
  dialog() {
    if (!this.asking) return nothing;
    const { source, subject, problem, again } = this.asking;
    const answer = ({ detail }: CustomEvent<ParseOptions>) =>
      this.read({ ...source, options: { ...source.options, ...detail } }, again);
    const dismiss = () => this.ask(null);
    if ('kind' in subject && subject.kind !== 'columns')
      return html`<slotwise-question .question=${subject} .problem=${problem} @answer=${answer} @dismiss=${dismiss}></slotwise-question>`;
    return html`<slotwise-reading-dialog .subject=${subject} .options=${source.options} .problem=${problem}
      @answer=${answer} @dismiss=${dismiss}></slotwise-reading-dialog>`;
  }
}
