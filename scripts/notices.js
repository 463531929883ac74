/**
 * The licence notices of other people's code: that in the WebAssembly module, from notices/module.txt,
 * and each npm package of which esbuild put something into a bundle.
 */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

const RULE = '\n\n----\n\n';
const PREFACE = `Slotwise is free software under the GNU General Public License, version 3 or later.
It contains the following work of others.`;

const read = (...path) => readFileSync(join(root, ...path), 'utf8').trim();

function bundledPackages(builds) {
  const folders = builds
    .flatMap(({ metafile }) => Object.values(metafile.outputs))
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0]);
  return [...new Set(folders)].filter(Boolean).sort();
}

/** For a package that ships no licence file: its author, the credits atop its code, and the terms. */
function assembledLicence(folder, { name, author, license, main }) {
  if (license !== 'MIT') throw new Error(`${name} is bundled, but has no licence file.`);
  const credits = /^\/\*![\s\S]*?\*\//.exec(read(folder, main)) ?? [];
  return [`By ${author.name ?? author}`, ...credits, read('scripts/notices/MIT.txt')].join('\n\n');
}

function noticeOf(folder) {
  const manifest = JSON.parse(read(folder, 'package.json'));
  const files = readdirSync(join(root, folder)).filter((name) =>
    /^(licen[cs]e|notice)/i.test(name),
  );
  const texts = files.map((name) => read(folder, name));
  return [
    `${manifest.name} ${manifest.version} (${manifest.license})`,
    ...(texts.length > 0 ? texts : [assembledLicence(folder, manifest)]),
  ].join('\n\n');
}

/** `builds` are esbuild's results, with their metafiles. */
export function writeNotices(path, builds) {
  const packages = bundledPackages(builds).map(noticeOf);
  const notices = [PREFACE, read('scripts/notices/module.txt'), ...packages];
  writeFileSync(join(root, path), `${notices.join(RULE)}\n`);
}
