/**
 * Gives each call a worker to itself. Workers are disposable: a stop or a crash ends one, and the
 * next call starts another.
 */
import { workerSource } from 'slotwise:payload';
import { SlotwiseError } from './errors';
import { compiledModule } from './module';
import type { Answer, Bytes, Call, Failure, FromWorker, Thread } from './protocol';
import { startThread } from './threads';

const MAX_BUSY = 4;
const MAX_IDLE = 2;
/** WebAssembly memory never shrinks, so a worker that grew past this is not kept. */
const MAX_IDLE_BYTES = 256 * 2 ** 20;

export interface Solver {
  thread: Thread;
  /** Its module is loaded, or it has failed. */
  ready: Promise<void>;
  receive?: (message: FromWorker) => void;
}

export interface Hooks<T> {
  signal?: AbortSignal;
  onInterim?: (interim: T) => void;
}

const idle: Solver[] = [];
const waiting = new Set<() => void>();
let busy = 0;

export const decode = (json: Bytes) => JSON.parse(new TextDecoder().decode(json));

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

export function crashed(cause: string): SlotwiseError {
  return new SlotwiseError(`The solver failed: ${cause}. Nothing is lost; solve again.`, 'crash');
}

/** The worker starts while the module compiles. */
async function startSolver(): Promise<Solver> {
  let wake = () => {};
  const ready = new Promise<void>((resolve) => {
    wake = resolve;
  });
  let thread: Thread | undefined;
  let crash: string | undefined;
  try {
    thread = startThread(workerSource, (data) => {
      wake();
      if ('crash' in data) crash = data.crash;
      if (crash && idle.includes(solver)) idle.splice(idle.indexOf(solver), 1);
      solver.receive?.(data);
    });
    const solver: Solver = { thread, ready };
    const module = await compiledModule();
    if (crash) throw new Error(crash);
    thread.send({ module }, []);
    return solver;
  } catch (error) {
    thread?.terminate();
    throw new SlotwiseError(`The solver could not start: ${(error as Error).message}`, 'crash');
  }
}

function converse<T>(solver: Solver, call: Call, { signal, onInterim }: Hooks<T>) {
  return new Promise<Answer>((resolve, reject) => {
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
        if ('interim' in message) onInterim?.(decode(message.interim));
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

export const takeSolver = async () => idle.pop() ?? startSolver();

/** For a worker that has nothing more to say. */
export function putBack(solver: Solver, memoryBytes: number): void {
  solver.receive = undefined;
  solver.thread.setBusy(false);
  if (idle.length < MAX_IDLE && memoryBytes <= MAX_IDLE_BYTES) idle.push(solver);
  else solver.thread.terminate();
}

/** Waits until few enough calls run, and reads the answer that `work` gets. */
export async function inTurn<T extends object>(
  signal: AbortSignal | undefined,
  work: () => Promise<Bytes>,
): Promise<T> {
  await takeTurn(signal);
  try {
    const parsed: T | Failure = decode(await work());
    if (!('error' in parsed)) return parsed;
    const { message, kind, ...place } = parsed.error;
    throw new SlotwiseError(message, kind, place);
  } finally {
    endTurn();
  }
}

/** Rejects with the signal's reason when aborted, and with a `SlotwiseError` otherwise. */
export function ask<T extends object>(call: Call, hooks: Hooks<T> = {}): Promise<T> {
  return inTurn(hooks.signal, async () => {
    const solver = await takeSolver();
    const { answer, memoryBytes } = await converse(solver, call, hooks);
    putBack(solver, memoryBytes);
    return answer;
  });
}
