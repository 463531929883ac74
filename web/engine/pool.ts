/**
 * Gives each call a worker to itself. Workers are disposable: a stop or a crash ends one, and the
 * next call starts another.
 */
import { workerSource } from 'slotwise:payload';
import { SlotwiseError } from './errors';
import { compiledModule } from './module';
import type { Bytes, Call, Failure, FromWorker, Thread } from './protocol';
import { startThread } from './threads';

const MAX_BUSY = 4;
const MAX_IDLE = 2;
/** WebAssembly memory never shrinks, so a worker that grew past this is not kept. */
const MAX_IDLE_BYTES = 256 * 2 ** 20;

interface Solver {
  thread: Thread;
  receive?: (message: FromWorker) => void;
}

interface Hooks<T> {
  signal?: AbortSignal;
  onInterim?: (interim: T) => void;
}

const idle: Solver[] = [];
const waiting = new Set<() => void>();
let busy = 0;

const decode = (json: Bytes) => JSON.parse(new TextDecoder().decode(json));

function takeTurn(signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const giveUp = () => {
      waiting.delete(begin);
      reject(signal?.reason);
    };
    const begin = () => {
      waiting.delete(begin);
      signal?.removeEventListener('abort', giveUp);
      busy++;
      resolve();
    };
    if (signal?.aborted) return giveUp();
    if (busy < MAX_BUSY) return begin();
    waiting.add(begin);
    signal?.addEventListener('abort', giveUp, { once: true });
  });
}

function endTurn(): void {
  busy--;
  waiting.values().next().value?.();
}

function crashed(cause: string): SlotwiseError {
  return new SlotwiseError(`The solver failed: ${cause}. Nothing is lost; solve again.`, 'crash');
}

async function startSolver(): Promise<Solver> {
  try {
    const module = await compiledModule();
    const solver: Solver = { thread: startThread(workerSource, (data) => solver.receive?.(data)) };
    solver.thread.send({ module }, []);
    return solver;
  } catch (error) {
    throw new SlotwiseError(`The solver could not start: ${(error as Error).message}`, 'crash');
  }
}

function converse<T>(solver: Solver, call: Call, { signal, onInterim }: Hooks<T>) {
  return new Promise<{ answer: Bytes; memoryBytes: number }>((resolve, reject) => {
    const hangUp = () => {
      solver.receive = undefined;
      signal?.removeEventListener('abort', abort);
    };
    const fail = (error: unknown) => {
      hangUp();
      solver.thread.terminate();
      reject(error);
    };
    const abort = () => fail(signal?.reason);
    if (signal?.aborted) return abort();
    signal?.addEventListener('abort', abort);
    solver.receive = (message) => {
      if ('crash' in message) return fail(crashed(message.crash));
      if ('answer' in message) {
        hangUp();
        return resolve(message);
      }
      try {
        onInterim?.(decode(message.interim));
      } catch (error) {
        fail(error);
      }
    };
    solver.thread.setBusy(true);
    const moved = call.subject.map((part) => part.buffer);
    solver.thread.send({ call, watched: onInterim !== undefined }, moved);
  });
}

/** Ends the workers that wait for a call. */
export function releaseWorkers(): void {
  for (const solver of idle.splice(0)) solver.thread.terminate();
}

/** Rejects with the signal's reason when aborted, and with a `SlotwiseError` otherwise. */
export async function ask<T extends object>(call: Call, hooks: Hooks<T> = {}): Promise<T> {
  await takeTurn(hooks.signal);
  try {
    const solver = idle.pop() ?? (await startSolver());
    const { answer, memoryBytes } = await converse(solver, call, hooks);
    solver.thread.setBusy(false);
    if (idle.length < MAX_IDLE && memoryBytes <= MAX_IDLE_BYTES) idle.push(solver);
    else solver.thread.terminate();

    const parsed: T | Failure = decode(answer);
    if (!('error' in parsed)) return parsed;
    const { message, kind, ...place } = parsed.error;
    throw new SlotwiseError(message, kind, place);
  } finally {
    endTurn();
  }
}
