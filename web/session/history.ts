const MOST_ENTRIES = 200;

/** Undo and redo over values that are never changed in place. */
export class History<T> {
  private past: T[] = [];
  private future: T[] = [];
  private gesture?: object;

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Changes in a row with the same `gesture`, such as the keys typed in one cell, undo as one. */
  record(before: T, gesture?: object): void {
    if (!gesture || gesture !== this.gesture)
      this.past = [...this.past.slice(1 - MOST_ENTRIES), before];
    this.future = [];
    this.gesture = gesture;
  }

  undo(current: T): T | undefined {
    return this.move(this.past, this.future, current);
  }

  redo(current: T): T | undefined {
    return this.move(this.future, this.past, current);
  }

  private move(from: T[], to: T[], current: T): T | undefined {
    this.gesture = undefined;
    if (from.length > 0) to.push(current);
    return from.pop();
  }
}
