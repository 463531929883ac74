/** The messages between the pool and a worker. */
import type { ErrorKind } from './errors';
import type { Place } from './types';

/** Text in UTF-8. */
export type Bytes = Uint8Array<ArrayBuffer>;

/** One call of `src/bindings/commands.hpp`. */
export interface Call {
  command:
    | 'solve'
    | 'algorithms'
    | 'check'
    | 'explain'
    | 'describe'
    | 'examples'
    | 'example'
    | 'break';
  /** Its text, then any batches that continue it. */
  subject: Bytes[];
  detail?: Bytes;
}

export type ToWorker =
  | { module: WebAssembly.Module }
  | { call: Call; watched: boolean }
  // The rest are for one of several workers on a solve.
  | { news: Bytes }
  | { watched: true }
  | { conclude: true };

export interface Answer {
  answer: Bytes;
  memoryBytes: number;
}

/** Whether a worker searches on, has run out of time, or has proved its answer. */
export type Standing = 'going' | 'time-up' | 'proved';

export type FromWorker =
  | { ready: true }
  | { interim: Bytes }
  | { news: Bytes; standing: Standing; memoryBytes: number }
  | Answer
  | { crash: string };

export interface Failure {
  error: { message: string; kind: ErrorKind } & Place;
}

/** The little that the pool needs of a browser's or Node's worker. */
export interface Thread {
  /** The buffers in `moved` go with the message, and are empty here afterwards. */
  send(message: ToWorker, moved: ArrayBuffer[]): void;
  /** An idle thread must not keep a Node process alive. */
  setBusy(busy: boolean): void;
  terminate(): void;
}

export type StartThread = (source: string, receive: (message: FromWorker) => void) => Thread;
