/** Writes dist/site: the pages and their script, the element's script, and the table readers apart. */
import { copyFile, mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from './run.js';

const outdir = join(root, 'dist/site');

const PAGES = {
  index: 'Slotwise',
  guide: 'Guide · Slotwise',
  errata: 'Errata · Slotwise',
  embed: 'Slotwise',
};
const FILE_INPUT = '<input type="file" aria-label="Open an instance" hidden>';

/**
 * A bundled UMD library would otherwise register with a host page's RequireJS in place of exporting
 * itself, and Turbopack would take its `define` for an import.
 */
export const WITHOUT_AMD = { define: 'undefined' };

/** Syntax that a browser which is too old can still parse, so that it gets as far as the message. */
const OLD_SYNTAX = { target: 'es2020', supported: { 'regexp-lookbehind-assertions': false } };

/** An expression that is true in a browser that is recent enough, and otherwise shows the message. */
async function admission() {
  const { outputFiles } = await build({
    entryPoints: [join(root, 'web/embed/admit.ts')],
    bundle: true,
    minify: true,
    write: false,
    globalName: 'gate',
    ...OLD_SYNTAX,
  });
  return `(()=>{${outputFiles[0].text}return gate.admit()})()`;
}

/** A dynamic import needs CORS headers in a sandboxed frame and fails from disk; a script tag does not. */
const tablesOnDemand = {
  name: 'tables-on-demand',
  setup(bundler) {
    const call = "import('./tables/index')";
    bundler.onLoad({ filter: /web[\\/]formats[\\/]parse\.ts$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      if (!source.includes(call)) throw new Error(`${path} no longer holds ${call}.`);
      const loader = "import { loadTables } from '../embed/load-tables';";
      return { contents: `${source.replaceAll(call, 'loadTables()')}\n${loader}`, loader: 'ts' };
    });
  },
};

/** The byte-order mark makes a script UTF-8 whatever its server and its host page say. */
const wrapped = (before, after) => ({ banner: { js: `\ufeff${before}` }, footer: { js: after } });

/** As a named function a script can give its own text, for the page that is saved as one file. */
const quotable = (name, { start = '', end = '' }) =>
  wrapped(`(window.${name}=function(){${start}`, `${end}})();`);

/** Gives esbuild's result for each script. */
export async function buildSite({ plugins, dev }) {
  await mkdir(outdir, { recursive: true });
  const common = {
    absWorkingDir: root,
    outdir,
    bundle: true,
    minify: !dev,
    sourcemap: dev,
    format: 'iife',
    ...OLD_SYNTAX,
    define: WITHOUT_AMD,
    metafile: true,
  };
  const admitted = await admission();
  const template = await readFile(join(root, 'web/site/page.html'), 'utf8');
  const writePage = ([page, title]) => {
    const filled = template
      .replace('%TITLE%', title)
      .replace('%PAGE%', page)
      .replace('</body>', dev ? '<script src="reload.js"></script></body>' : '</body>')
      .replace('<!-- input -->', page === 'index' ? FILE_INPUT : '');
    return writeFile(join(outdir, `${page}.html`), filled);
  };
  await Promise.all([
    copyFile(join(root, 'web/site/lesson.html'), join(outdir, 'lesson.html')),
    copyFile(join(root, 'LICENSE'), join(outdir, 'LICENSE.txt')),
    copyFile(join(root, 'instance.schema.json'), join(outdir, 'instance.schema.json')),
    ...Object.entries(PAGES).map(writePage),
  ]);
  return Promise.all([
    build({
      ...common,
      entryPoints: { page: 'web/site/main.ts' },
      plugins: [tablesOnDemand, ...plugins],
      ...quotable('slotwisePageScript', { start: `if(!${admitted})return;` }),
    }),
    build({
      ...common,
      entryPoints: { slotwise: 'web/embed/main.ts' },
      plugins: [tablesOnDemand, ...plugins],
      // Each snippet brings its script tag, so a page may well have several.
      ...wrapped(`if(!customElements.get('slot-wise')&&${admitted}){`, '}'),
    }),
    build({
      ...common,
      entryPoints: { tables: 'web/formats/tables/index.ts' },
      globalName: 'slotwiseTables',
      ...quotable('slotwiseTablesScript', { end: 'window.slotwiseTables=slotwiseTables' }),
    }),
  ]);
}
