import { readFileSync } from 'node:fs';
import { inProject } from './command';

/** The files that every release must go on reading. */
export const sampleBytes = (name) => readFileSync(inProject(`tests/samples/${name}`));
export const sample = (name) => sampleBytes(name).toString();
