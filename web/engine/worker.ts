/** Runs inside a worker: answers one call at a time, and rests during a solve that it shares. */
import createCore, { type Core } from 'slotwise:core';
import { messageOf } from '../support/errors';
import type { Bytes, FromWorker, Standing, ToWorker } from './protocol';

interface Port {
  postMessage(message: FromWorker, moved?: ArrayBuffer[]): void;
  onmessage: ((event: { data: ToWorker }) => void) | null;
}

const port = (
  typeof process === 'undefined' ? self : process.getBuiltinModule('node:worker_threads').parentPort
) as Port;

function start(module: WebAssembly.Module): Promise<Core> {
  return new Promise((resolve, reject) => {
    createCore({
      instantiateWasm(imports, done) {
        WebAssembly.instantiate(module, imports).then(done, reject);
        return {};
      },
    }).then(resolve, reject);
  });
}

/** The letter with which the core begins its news. A result begins with a brace. */
const STANDINGS: Record<string, Standing> = { G: 'going', T: 'time-up', P: 'proved' };
const NOTHING = new Uint8Array();

let starting: Promise<Core>;
let watched = false;
let heard: Bytes[] = [];

function onInterim(view: Bytes): void {
  const interim = view.slice();
  port.postMessage({ interim }, [interim.buffer]);
}

/** Lets messages in. A timer would cost milliseconds each time. */
function rest(): Promise<unknown> {
  return new Promise((resolve) => {
    if (typeof setImmediate === 'function') return void setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

async function run(command: string, subject: Bytes[], detail: Bytes = NOTHING): Promise<void> {
  const core = await starting;
  let answer = core.call(command, subject, detail, watched ? onInterim : null);
  for (;;) {
    const memoryBytes = core.HEAPU8.length;
    const standing = STANDINGS[String.fromCharCode(answer[0] ?? 0)];
    if (!standing) return port.postMessage({ answer, memoryBytes }, [answer.buffer]);
    if (answer.length > 1 || standing !== 'going')
      port.postMessage({ news: answer.subarray(1), standing, memoryBytes }, [answer.buffer]);
    if (standing !== 'going') return;
    await rest();
    answer = core.call('resume', heard.splice(0), NOTHING, watched ? onInterim : null);
  }
}

port.onmessage = async ({ data }) => {
  try {
    if ('module' in data) {
      starting = start(data.module);
      await starting;
      port.postMessage({ ready: true });
    } else if ('call' in data) {
      heard = [];
      watched = data.watched;
      await run(data.call.command, data.call.subject, data.call.detail);
    } else if ('news' in data) heard.push(data.news);
    else if ('watched' in data) watched = true;
    else await run('conclude', heard.splice(0));
  } catch (error) {
    port.postMessage({ crash: messageOf(error) });
  }
};
