/** The files of `--output`: the page's exports, chosen by extension. */
import { closeSync, constants, fstatSync, openSync, realpathSync, rmSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { clockOf } from '../formats/clock';
import { resultToJson } from '../formats/export';
import { hasDates, NEEDS_DATES, scheduleToIcs } from '../formats/export-calendar';
import { type Owner, scheduleToCsv } from '../formats/export-schedule';
import { describe, type Instance, type Result, SlotwiseError } from '../library/index';
import { PALETTES } from '../picture/palette';
import { ON_PAPER } from '../picture/tikz';
import { rowsInWhole, WHOLE, wholeToSvg, wholeToTikz } from '../picture/whole';
import { Playback } from '../results/playback';
import { counted, exact } from '../results/wording';
import { warn } from './terminal';

/** `step` is how many of the result's steps a picture shows. */
type Subject = Owner & { step?: number };

async function playbackOf(result: Result, { instance, step }: Subject, size: typeof WHOLE) {
  const playback = new Playback(await describe(instance), clockOf(instance), result);
  const steps = playback.steps.length;
  if (step !== undefined && step > steps)
    throw new SlotwiseError(
      `--step ${step}: This run has ${counted(steps, 'step')}. Choose from 0 to ${steps}.`,
    );
  const [rows, jobs] = [rowsInWhole(playback, step ?? null, size), playback.problem.jobs.length];
  if (rows < jobs)
    warn([
      `Below the machines, the picture has rows for the first ${exact(rows)} of ${exact(jobs)} jobs.`,
    ]);
  return playback;
}

async function svg(result: Result, subject: Subject): Promise<string> {
  const playback = await playbackOf(result, subject, WHOLE);
  return wholeToSvg(playback, subject.step ?? null, PALETTES.light, subject.instance.name);
}

async function tikz(result: Result, subject: Subject): Promise<string> {
  const playback = await playbackOf(result, subject, ON_PAPER);
  return wholeToTikz(playback, subject.step ?? null, subject.instance.name);
}

export const isPicture = (path: string) => /^\.(svg|tex)$/i.test(extname(path));

const WRITERS: Record<string, (result: Result, subject: Subject) => string | Promise<string>> = {
  '.csv': async (result, owner) => scheduleToCsv(result, await describe(owner.instance), owner),
  '.ics': async (result, { instance }) => scheduleToIcs(result, await describe(instance), instance),
  '.json': (result) => resultToJson(result),
  '.svg': svg,
  '.tex': tikz,
};

const CAUSES: Record<string, string> = {
  ENOENT: 'Its folder does not exist. Make it first.',
  ENOTDIR: 'Part of its path is a file, not a folder. Choose another place.',
  EISDIR: 'This is a folder. Name a file.',
  EACCES: 'There is no permission to write it. Choose another place.',
  EROFS: 'The disk is read-only. Choose another place.',
  ENAMETOOLONG: 'The name is too long. Choose a shorter one.',
  ENOSPC: 'The disk is full.',
};

const refusal = (path: string, why: string) => new SlotwiseError(`--output ${path}: ${why}`);

function failure(path: string, error: unknown): SlotwiseError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return refusal(path, CAUSES[code] ?? message);
}

function writerOf(path: string) {
  const writer = WRITERS[extname(path).toLowerCase()];
  if (writer) return writer;
  throw refusal(
    path,
    'The name must end in .csv, .ics, .json, .svg or .tex, which chooses the format.',
  );
}

/** The same for every name of one file, links included; `undefined` where there is none. */
function identityOf(path: string): string | undefined {
  try {
    const { dev, ino } =
      path === '-' ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
    return `${dev} ${ino}`;
  } catch {
    return undefined;
  }
}

/** Refuses, before any time is spent, what could not be written. Changes no file. */
export function checkOutput(path: string, input: string): void {
  writerOf(path);
  const existing = identityOf(path);
  if (existing && existing === identityOf(input))
    throw refusal(path, 'This is the input file. Choose another name.');
  try {
    closeSync(openSync(path, constants.O_WRONLY | constants.O_CREAT | constants.O_NONBLOCK));
    if (!existing) rmSync(realpathSync(path));
  } catch (error) {
    throw failure(path, error);
  }
}

/** Refuses, before solving, a format that cannot hold this instance's schedule. */
export function checkFormat(path: string, instance: Instance): void {
  if (extname(path).toLowerCase() === '.ics' && !hasDates(instance))
    throw refusal(path, NEEDS_DATES);
}

export async function writeOutput(path: string, result: Result, subject: Subject): Promise<void> {
  const text = await writerOf(path)(result, subject);
  await writeFile(path, text).catch((error) => {
    throw failure(path, error);
  });
}
