/** The messages between the pool and a worker. */
import type { ErrorKind } from './errors';
import type { Place } from './types';

/** One call of `src/bindings/commands.hpp`. */
export interface Call {
  command: 'solve' | 'algorithms' | 'check' | 'describe' | 'examples' | 'example' | 'break';
  subject: string;
  detail: string;
}

export type ToWorker = { module: WebAssembly.Module } | { call: Call; watched: boolean };

export type FromWorker =
  { interim: string } | { answer: string; memoryBytes: number } | { crash: string };

export interface Failure {
  error: { message: string; kind: ErrorKind } & Place;
}

/** The little that the pool needs of a browser's or Node's worker. */
export interface Thread {
  send(message: ToWorker): void;
  /** An idle thread must not keep a Node process alive. */
  setBusy(busy: boolean): void;
  terminate(): void;
}

export type StartThread = (source: string, receive: (message: FromWorker) => void) => Thread;
