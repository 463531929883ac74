/** `npm run dev [PORT]`: serves the site with source maps, and rebuilds and reloads it on a change. */
import { spawnSync } from 'node:child_process';
import { watch } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from './run.js';
import { setUp } from './setup.js';

await setUp('build');
// Imported only now, since they need the packages that the set-up installs.
const { context } = await import('esbuild');
const { bundle } = await import('./bundle.js');

let builds = 0;

/** esbuild tells the open pages whenever this script's text changes. */
const reloader = await context({
  entryPoints: ['reload'],
  outdir: join(root, 'dist/site'),
  write: false,
  plugins: [
    {
      name: 'reload',
      setup(bundler) {
        bundler.onResolve({ filter: /./ }, ({ path }) => ({ path, namespace: 'reload' }));
        bundler.onLoad({ filter: /./ }, () => ({
          contents: `new EventSource('/esbuild?${builds}').addEventListener('change', () => location.reload());`,
        }));
      },
    },
  ],
});

const changed = new Set(['src']);

/** A fault is printed by the tool that finds it, and the next change tries again. */
async function rebuild() {
  const core = changed.has('src');
  changed.clear();
  const compile = () =>
    spawnSync(process.execPath, ['scripts/core.js', 'dev'], { cwd: root, stdio: 'inherit' });
  if (core && compile().status !== 0) return;
  try {
    await bundle({ dev: true });
    builds++;
    await reloader.rebuild();
    console.log(`Built at ${new Date().toLocaleTimeString()}`);
  } catch (error) {
    if (!error.errors) console.error(error.message);
  }
}

for (const folder of ['src', 'web']) {
  watch(join(root, folder), { recursive: true }, () => changed.add(folder));
}
await rebuild();
const { port } = await reloader.serve({
  servedir: join(root, 'dist/site'),
  host: '127.0.0.1',
  port: Number(process.argv[2] ?? 8080),
});
console.log(`Slotwise is at http://localhost:${port}/ (Ctrl-C stops it)`);
for (;;) await (changed.size > 0 ? rebuild() : sleep(100));
