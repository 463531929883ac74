/** Compiles the WebAssembly module once. Its bytes are part of the script: nothing is fetched. */
import { packedModule } from 'slotwise:payload';
import { canSolve, TOO_OLD } from './browsers';

async function compile(): Promise<WebAssembly.Module> {
  if (!canSolve()) throw new Error(TOO_OLD);
  const text = atob(packedModule);
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
  const bytes = new Response(packed).body?.pipeThrough(new DecompressionStream('gzip'));
  const headers = { 'Content-Type': 'application/wasm' };
  return WebAssembly.compileStreaming(new Response(bytes, { headers }));
}

let compiled: Promise<WebAssembly.Module> | undefined;

export function compiledModule(): Promise<WebAssembly.Module> {
  compiled ??= compile();
  return compiled;
}
