/** Made from the tables in scripts/fields by `npm run fields`. */

// biome-ignore format: it is generated.
export type Objective = 'throughput' | 'coverage' | 'completion' | 'machines' | 'matching' | 'makespan' | 'tardiness' | 'lateness';
