/** Bundles the TypeScript around the built module: the library, the command and the site. */
import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { gzipAsync } from '@gfx/zopfli';
import { build } from 'esbuild';
import { writeNotices } from './notices.js';
import { root } from './run.js';
import { buildSite, WITHOUT_AMD } from './site.js';

/** Serves `contents` to whatever imports `name`. */
function virtualModule(name, contents) {
  return {
    name,
    setup(bundler) {
      bundler.onResolve({ filter: new RegExp(`^${name}$`) }, () => ({
        path: name,
        namespace: name,
      }));
      bundler.onLoad({ filter: /./, namespace: name }, () => ({ contents }));
    },
  };
}

async function payload(dev) {
  const wasmFolder = join(root, 'build', dev ? 'dev' : 'wasm');
  const runtime = readFileSync(join(wasmFolder, 'slotwise.js'), 'utf8');
  const worker = await build({
    entryPoints: [join(root, 'web/engine/worker.ts')],
    plugins: [virtualModule('slotwise:core', runtime)],
    bundle: true,
    minify: true,
    define: WITHOUT_AMD,
    write: false,
    logLevel: 'error',
  });
  const module = readFileSync(join(wasmFolder, 'slotwise.wasm'));
  // Zopfli's gzip is a twentieth smaller, and takes seconds.
  const packed = dev
    ? gzipSync(module)
    : Buffer.from(await gzipAsync(module, { numiterations: 1 }));
  return virtualModule(
    'slotwise:payload',
    `export const workerSource = ${JSON.stringify(worker.outputFiles[0].text)};
     export const packedModule = "${packed.toString('base64')}";`,
  );
}

/** `dev` takes the module of that flavour, and gives the site source maps and its reloading. */
export async function bundle({ dev = false } = {}) {
  const plugins = [await payload(dev)];
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  const modules = {
    absWorkingDir: root,
    plugins,
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    define: WITHOUT_AMD,
    metafile: true,
  };
  const library = await build({
    ...modules,
    entryPoints: ['web/library/index.ts'],
    outdir: 'dist/library',
  });
  const command = await build({
    ...modules,
    entryPoints: { slotwise: 'web/cli/main.ts' },
    outdir: 'dist/cli',
    platform: 'node',
    // Commander is CommonJS, and requires Node's own modules.
    banner: {
      js: "#!/usr/bin/env node\nconst require = process.getBuiltinModule('node:module').createRequire(import.meta.url);",
    },
  });
  chmodSync(join(root, 'dist/cli/slotwise.js'), 0o755);
  const site = await buildSite({ plugins, dev });
  writeNotices('dist/site/NOTICES.txt', site);
  writeNotices('dist/NOTICES.txt', [library, command, ...site]);
}

if (process.argv[1] === import.meta.filename) await bundle();
