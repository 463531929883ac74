/** Runs inside a worker: answers one call at a time. */
import createCore, { type Core } from 'slotwise:core';
import { messageOf } from '../support/errors';
import type { Bytes, FromWorker, ToWorker } from './protocol';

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

let starting: Promise<Core>;

port.onmessage = async ({ data }) => {
  if ('module' in data) {
    starting = start(data.module);
    return;
  }
  try {
    const core = await starting;
    const { command, subject, detail = new Uint8Array() } = data.call;
    const onInterim = (view: Bytes) => {
      const interim = view.slice();
      port.postMessage({ interim }, [interim.buffer]);
    };
    const answer = core.call(command, subject, detail, data.watched ? onInterim : null);
    port.postMessage({ answer, memoryBytes: core.HEAPU8.length }, [answer.buffer]);
  } catch (error) {
    port.postMessage({ crash: messageOf(error) });
  }
};
