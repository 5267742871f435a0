import fastify, { type FastifyInstance } from 'fastify';
import { existsSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { test as base } from '../../support';
import type { App } from './app';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.ico': 'image/x-icon' };

type Serve = (app: App, extend?: (server: FastifyInstance) => void) => Promise<string>;

/** Adds `serve`, which gives the loopback address of a built app for the length of the test. */
export const test = base.extend<{ serve: Serve }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  serve: async ({}, use) => {
    const server = fastify({ forceCloseConnections: true });
    await use((app, extend) => {
      extend?.(server);
      server.get<{ Params: { file: string } }>('/:file', ({ params }, reply) => {
        const path = join(app.browserFiles, params.file || 'index.html');
        if (!existsSync(path)) return reply.code(404).send();
        return reply.type(TYPES[extname(path)]).send(readFileSync(path));
      });
      return server.listen({ host: '127.0.0.1', port: 0 });
    });
    await server.close();
  },
});
