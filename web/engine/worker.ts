/** Runs inside a worker: answers one call at a time. */
import createCore, { type Core } from 'slotwise:core';
import type { FromWorker, ToWorker } from './protocol';

interface Port {
  postMessage(message: FromWorker): void;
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
    const { command, subject, detail } = data.call;
    const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];
    const onInterim = (bytes: Uint8Array) => port.postMessage({ interim: decoder.decode(bytes) });
    const answer = core.call(
      command,
      encoder.encode(subject),
      encoder.encode(detail),
      data.watched ? onInterim : null,
    );
    port.postMessage({ answer: decoder.decode(answer), memoryBytes: core.HEAPU8.length });
  } catch (error) {
    port.postMessage({ crash: error instanceof Error ? error.message : String(error) });
  }
};
