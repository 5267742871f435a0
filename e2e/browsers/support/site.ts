import fastify from 'fastify';
import { existsSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { root } from '../../../scripts/run.mjs';
import { generateSite } from '../../../scripts/site/watch.mjs';
import { newerApiRemover, withoutNewerSyntax } from './floor';

// The build has a copy of the generated files only if they were there before it.
const FOLDERS = [join(root, 'site-content'), join(root, '.reports/browsers/site/browser')];
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** Runs first in the page. WebDriver tells of neither errors nor downloads, so both are kept for the tests. */
function record() {
  const page = Object.assign(window, { errors: [] as string[], downloads: [] as string[] });
  addEventListener('error', ({ message }) => page.errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => page.errors.push(String(reason)));
  console.error = (...parts) => page.errors.push(parts.join(' '));
  HTMLAnchorElement.prototype.click = function () {
    page.downloads.push(this.href);
  };
}

/** Serves the built showcase on a loopback port. */
export async function serveSite(atFloor: boolean) {
  if (!generateSite()) throw new Error('The site could not be generated.');
  const server = fastify({ forceCloseConnections: true });
  const script = `<script>(${record})();${atFloor ? newerApiRemover() : ''}</script>`;
  server.get<{ Params: { '*': string } }>('/*', ({ params }, reply) => {
    const name = params['*'] || 'index.html';
    const path = FOLDERS.map((folder) => join(folder, name)).find(
      (each, at) => each.startsWith(FOLDERS[at]) && existsSync(each),
    );
    if (!path) return reply.code(404).send();
    if (extname(path) === '.woff2') return reply.type('font/woff2').send(readFileSync(path));
    const code = readFileSync(path, 'utf8');
    const served = atFloor ? withoutNewerSyntax(code) : code;
    reply.type(`${TYPES[extname(path)] ?? 'text/plain'}; charset=utf-8`);
    return reply.send(params['*'] ? served : served.replace('<head>', `<head>${script}`));
  });
  return { address: await server.listen({ host: '127.0.0.1', port: 0 }), close: () => server.close() };
}
