/** Starts a worker from source text, in a browser or in Node. */
import type { StartThread } from './protocol';

// A classic worker made from a Blob starts from any origin, a sandboxed frame or a local file.
const startInBrowser: StartThread = (source, receive) => {
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const worker = new Worker(url);
  worker.onmessage = (event) => receive(event.data);
  worker.onerror = (event) => receive({ crash: event.message || 'its worker could not start' });
  return {
    send: (message, moved) => worker.postMessage(message, moved),
    setBusy: () => {},
    terminate: () => {
      worker.terminate();
      URL.revokeObjectURL(url);
    },
  };
};

const startInNode: StartThread = (source, receive) => {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  // The worker takes none of the parent's flags: `--input-type` would change how it is read.
  const worker = new Worker(source, { eval: true, execArgv: [] });
  worker.on('message', receive);
  worker.on('error', (error: Error) => receive({ crash: error.message }));
  worker.on('exit', () => receive({ crash: 'its worker ended' }));
  return {
    send: (message, moved) => worker.postMessage(message, moved),
    setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
    terminate: () => void worker.terminate(),
  };
};

const inNode = typeof process !== 'undefined' && typeof process.getBuiltinModule === 'function';

export const startThread = inNode ? startInNode : startInBrowser;
