import Fastify, { type FastifyInstance } from 'fastify';
import { fileRoutes } from './files/routes';
import { sendProblem } from './http/errors';
import { refuseCrossOriginWrites, refuseOutsiders } from './http/guards';
import { Problem } from './http/problem';
import type { Settings } from './settings';
import { taskRoutes } from './tasks/routes';
import { treeRoutes } from './tree/routes';

const BODY_LIMIT = 1024 * 1024;

export function buildApp(settings: Omit<Settings, 'port'>): FastifyInstance {
  const app = Fastify({
    bodyLimit: BODY_LIMIT,
    logger: { level: 'warn' },
    frameworkErrors: sendProblem,
    // Change feeds never end by themselves. A write that is cut off is safe to repeat.
    forceCloseConnections: true,
  });
  // A form on any site can post plain text.
  app.removeContentTypeParser('text/plain');
  app.setErrorHandler(sendProblem);
  app.setNotFoundHandler(({ method, url }) => {
    throw new Problem('notFound', `There is no ${method} ${url}.`);
  });

  app.addHook('onRequest', async (_, reply) => {
    reply.headers({ 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' });
  });
  app.addHook('onRequest', refuseOutsiders);
  app.addHook('onRequest', refuseCrossOriginWrites);
  // Authentication goes here, as one more onRequest hook: see docs/server.md.

  app.register(fileRoutes, { prefix: '/api/files', roots: settings.fileRoots });
  app.register(taskRoutes, { prefix: '/api/tasks' });
  app.register(treeRoutes, { prefix: '/api/territories', database: settings.database });
  return app;
}
