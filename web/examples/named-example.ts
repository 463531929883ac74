import type { Instance, Objective } from '../engine/types';

export interface NamedExample {
  id: string;
  about: string;
  /** The algorithm that is best watched on it. */
  algorithm: string;
  instance: Instance & { name: string; objective: Objective };
}

/** Rows of a table as objects; a row may stop short of the last columns. */
export const table = <T>(header: string, rows: unknown[][]) =>
  rows.map((row) => Object.fromEntries(row.map((cell, at) => [header.split(' ')[at], cell])) as T);
