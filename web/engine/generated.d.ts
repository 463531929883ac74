/** The modules that `scripts/bundle.js` makes from the WebAssembly build. */

declare module 'slotwise:core' {
  export interface Core {
    HEAPU8: Uint8Array;
    call(
      command: string,
      subject: Uint8Array[],
      detail: Uint8Array,
      onInterim: ((result: Uint8Array<ArrayBuffer>) => void) | null,
    ): Uint8Array<ArrayBuffer>;
  }
  export default function createCore(hooks: {
    instantiateWasm(
      imports: WebAssembly.Imports,
      done: (instance: WebAssembly.Instance) => void,
    ): object;
  }): Promise<Core>;
}

declare module 'slotwise:payload' {
  /** `worker.ts` with Emscripten's runtime, as one classic script. */
  export const workerSource: string;
  /** The WebAssembly module, packed by xz, in base64. */
  export const packedModule: string;
}
