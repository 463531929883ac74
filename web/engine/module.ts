/** Compiles the WebAssembly module once. Its bytes are part of the script: nothing is fetched. */
import { packedModule } from 'slotwise:payload';
import { XzReadableStream } from 'xz-decompress';

async function compile(): Promise<WebAssembly.Module> {
  const text = atob(packedModule);
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
  const reader = new XzReadableStream(new Blob([packed]).stream()).getReader();
  const chunks: BlobPart[] = [];
  for (let next = await reader.read(); !next.done; next = await reader.read())
    chunks.push(next.value.slice());
  return WebAssembly.compile(await new Blob(chunks).arrayBuffer());
}

let compiled: Promise<WebAssembly.Module> | undefined;

export function compiledModule(): Promise<WebAssembly.Module> {
  compiled ??= compile();
  return compiled;
}
