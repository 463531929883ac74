/** Fetches GLPK's source, which no npm package holds, into build/deps/glpk. */
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { fail, onPath, root, run } from './run.js';

const GNU_URL = 'https://ftp.gnu.org/gnu/glpk/glpk-5.0.tar.gz';
const SHA256 = '4a1013eebb50f728fc601bdd833b0b2870333c3b3e5a816eeba921d95bec6f15';

const deps = join(root, 'build/deps');
const archive = join(deps, 'glpk-5.0.tar.gz');

const readIfThere = (path) => (fs.existsSync(path) ? fs.readFileSync(path, 'utf8') : '');

/** Asks the machine's own Debian mirror, through a private copy of its lists of sources. */
function fromDebian() {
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
  for (const command of [['update'], ['source', '--download-only', 'glpk']]) {
    run('apt-get', ['-qq', ...options, ...command], { cwd: work, mayFail: true });
  }
  const downloaded = join(work, 'glpk_5.0.orig.tar.gz');
  if (fs.existsSync(downloaded)) fs.renameSync(downloaded, archive);
  fs.rmSync(work, { recursive: true });
}

async function fromGnu() {
  const response = await fetch(GNU_URL).catch(() => null);
  if (!response?.ok)
    fail(`Could not fetch GLPK. Save ${GNU_URL} as ${archive} and run this again.`);
  fs.writeFileSync(archive, Buffer.from(await response.arrayBuffer()));
}

export async function fetchGlpk() {
  if (fs.existsSync(join(deps, 'glpk'))) return;
  console.log("Fetching GLPK's source");
  if (!fs.existsSync(archive) && onPath('apt-get')) fromDebian();
  if (!fs.existsSync(archive)) await fromGnu();
  if (createHash('sha256').update(fs.readFileSync(archive)).digest('hex') !== SHA256) {
    fail(`${archive} is not GLPK 5.0: its checksum differs. Delete it and run this again.`);
  }
  run('tar', ['-xzf', archive, '-C', deps]);
  fs.renameSync(join(deps, 'glpk-5.0'), join(deps, 'glpk'));
}
