/** Solves 100,000 jobs of one class, and prints the outcome with this process's peak memory. */
import { check, solve } from '../../dist/library/index.js';
import { generate } from './instances.js';
import { warmUp } from './measure.js';

const [name, seed, timeLimit] = process.argv.slice(2);
const instance = generate(name, Number(seed), 100_000);
await warmUp();
const began = performance.now();
const result = await solve(instance, { timeLimit: Number(timeLimit) });
const seconds = (performance.now() - began) / 1000;
const megabytes = process.resourceUsage().maxRSS / 1024;
if (!(await check(instance, result)).valid) throw new Error('An invalid result.');
console.log(JSON.stringify({ value: result.value, bound: result.bound, seconds, megabytes }));
