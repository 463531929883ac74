/** Serves the built site to this machine alone. */
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command, InvalidArgumentError } from 'commander';
import { SlotwiseError } from '../../library/index';
import { helpExamples } from '../flags';
import { print } from '../terminal';

export const DEFAULT_PORT = 8080;

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.csv': 'text/csv; charset=utf-8',
  '.json': 'application/json',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
};

async function answer(root: string, request: IncomingMessage, response: ServerResponse) {
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  try {
    const path = decodeURIComponent((request.url ?? '/').replace(/[?#].*/, ''));
    const file = join(root, path, path.endsWith('/') ? 'index.html' : '');
    if (!file.startsWith(root + sep)) throw new Error('outside the site');
    const body = await readFile(file);
    response.writeHead(200, {
      'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream',
      'Content-Length': body.length,
      'Cache-Control': 'no-cache',
      'X-Content-Type-Options': 'nosniff',
    });
    response.end(body);
  } catch {
    response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n');
  }
}

async function run({ port }: { port: number }): Promise<void> {
  // The built command is dist/cli/slotwise.js.
  const root = fileURLToPath(new URL('../site', import.meta.url));
  if (!existsSync(join(root, 'index.html')))
    throw new SlotwiseError(`There is no site in ${root}. Run "npm run build" first.`);
  const server = createServer((request, response) => answer(root, request, response));
  await new Promise<void>((listening, failed) => {
    server.once('error', ({ code, message }: NodeJS.ErrnoException) => {
      const cause = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${message})`;
      failed(
        new SlotwiseError(
          `Port ${port} ${cause}. Choose another with --port N, or any free one with --port 0.`,
        ),
      );
    });
    server.listen(port, '127.0.0.1', listening);
  });
  print([
    `Slotwise is at http://localhost:${(server.address() as AddressInfo).port}/ (Ctrl-C stops it)`,
  ]);
}

function port(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 0 to 65535.');
}

export const serveCommand = new Command('serve')
  .description('serve the site on this machine')
  .option('--port <n>', '0 picks a free one', port, DEFAULT_PORT)
  .addHelpText('after', helpExamples('serve', 'serve --port 0'))
  .action(run);
