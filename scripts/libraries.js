/**
 * Fetches the C and C++ libraries, which no npm package holds, into build/deps. Each comes from the
 * machine's own Debian mirror or else from its makers, and must have a known SHA-256.
 */
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { fail, onPath, root, run } from './run.js';

const deps = join(root, 'build/deps');

function mendRapidjson(folder) {
  // It assigns to a const member, which clang 19 refuses even though nothing calls it.
  const path = join(folder, 'include/rapidjson/document.h');
  const assignment = /^.*GenericStringRef& operator=\(const GenericStringRef& rhs\) \{.*\n/m;
  fs.writeFileSync(path, fs.readFileSync(path, 'utf8').replace(assignment, ''));
}

function configureLemon(folder) {
  fs.writeFileSync(join(folder, 'lemon/config.h'), '#define LEMON_HAVE_LONG_LONG 1\n');
}

/** Debian repacks most archives without a few files, so `sums` has the makers' and then Debian's. */
const LIBRARIES = {
  glpk: {
    debian: 'glpk',
    urls: ['https://ftp.gnu.org/gnu/glpk/glpk-5.0.tar.gz'],
    sums: ['4a1013eebb50f728fc601bdd833b0b2870333c3b3e5a816eeba921d95bec6f15'],
  },
  rapidjson: {
    debian: 'rapidjson',
    urls: ['https://github.com/Tencent/rapidjson/archive/v1.1.0.tar.gz'],
    sums: [
      'bf7ced29704a1e696fbccf2a2b4ea068e7774fa37f6d7dd4039d0787f8bed98e',
      '92aa6402743012e5f2c3db17def1ff5273df4f3ca7a8f8ed9f1041d392c14ce7',
    ],
    headers: 'include/rapidjson',
    prepare: mendRapidjson,
  },
  lemon: {
    debian: 'liblemon',
    urls: [
      'https://lemon.cs.elte.hu/pub/sources/lemon-1.3.1.tar.gz',
      'https://mirror.spack.io/_source-cache/archive/71/71b7c725f4c0b4a8ccb92eb87b208701586cf7a96156ebd821ca3ed855bad3c8.tar.gz',
    ],
    sums: [
      '71b7c725f4c0b4a8ccb92eb87b208701586cf7a96156ebd821ca3ed855bad3c8',
      '367b992467e4da06d5f8d2a664969ec39682723694469cba652ac55e8bd02f0a',
    ],
    headers: 'lemon',
    prepare: configureLemon,
  },
  doctest: {
    debian: 'doctest',
    urls: ['https://github.com/doctest/doctest/archive/v2.4.9.tar.gz'],
    sums: [
      '19b2df757f2f3703a5e63cee553d85596875f06d91a3333acd80a969ef210856',
      '7cc78169975bea36e70ab9d67e7de9b03d89b38653499ad03243e3944429b1ab',
    ],
    headers: 'doctest',
  },
};

/** Archives wait here, whoever fetched them. */
const downloads = join(deps, 'downloads');

const readIfThere = (path) => (fs.existsSync(path) ? fs.readFileSync(path, 'utf8') : '');

function findArchive(name) {
  const sumOf = (path) => createHash('sha256').update(fs.readFileSync(path)).digest('hex');
  const files = fs.readdirSync(downloads).map((file) => join(downloads, file));
  return files.find((path) => LIBRARIES[name].sums.includes(sumOf(path)));
}

/** Asks through a private copy of the machine's lists of sources. */
function fromDebian(names) {
  const work = join(deps, 'apt');
  for (const folder of ['parts', 'lists/partial', 'cache/archives/partial']) {
    fs.mkdirSync(join(work, folder), { recursive: true });
  }
  fs.writeFileSync(
    join(work, 'parts/debian.sources'),
    readIfThere('/etc/apt/sources.list.d/debian.sources').replace(/^Types:.*$/gm, 'Types: deb-src'),
  );
  fs.writeFileSync(
    join(work, 'sources.list'),
    (readIfThere('/etc/apt/sources.list').match(/^deb .*\n?/gm) ?? [])
      .join('')
      .replace(/^deb /gm, 'deb-src '),
  );
  const options = [
    `Dir::Etc::sourceparts=${work}/parts`,
    `Dir::Etc::sourcelist=${work}/sources.list`,
    `Dir::State::lists=${work}/lists`,
    `Dir::Cache=${work}/cache`,
  ].flatMap((option) => ['-o', option]);
  const packages = names.map((name) => LIBRARIES[name].debian);
  for (const command of [['update'], ['source', '--download-only', ...packages]]) {
    run('apt-get', ['-qq', ...options, ...command], { cwd: downloads, mayFail: true });
  }
  fs.rmSync(work, { recursive: true });
}

async function fromMakers(name) {
  const { urls } = LIBRARIES[name];
  for (const url of urls) {
    const response = await fetch(url).catch(() => null);
    if (!response?.ok) continue;
    fs.writeFileSync(join(downloads, `${name}.tar.gz`), Buffer.from(await response.arrayBuffer()));
    if (findArchive(name)) return;
  }
  fail(
    `Could not fetch ${name} with the right checksum. Save ${urls[0]} in ${downloads} and run this again.`,
  );
}

function unpack(name) {
  const { headers, prepare } = LIBRARIES[name];
  const unfinished = fs.mkdtempSync(join(deps, name));
  run('tar', ['-xf', findArchive(name), '-C', unfinished, '--strip-components=1']);
  prepare?.(unfinished);
  if (headers) {
    const target = join(deps, 'include', name);
    fs.rmSync(target, { recursive: true, force: true });
    fs.cpSync(join(unfinished, headers), target, { recursive: true });
  }
  fs.renameSync(unfinished, join(deps, name));
}

export async function fetchLibraries(names) {
  const missing = names.filter((name) => !fs.existsSync(join(deps, name)));
  if (missing.length === 0) return;
  console.log(`Fetching the source of ${missing.join(', ')}`);
  fs.mkdirSync(downloads, { recursive: true });
  if (!missing.every(findArchive) && onPath('apt-get')) fromDebian(missing);
  for (const name of missing) {
    if (!findArchive(name)) await fromMakers(name);
    unpack(name);
  }
}
