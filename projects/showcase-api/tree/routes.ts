import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { pipeline } from 'node:stream/promises';
import type { DatabaseSettings, Transaction } from '../database/database';
import { type Handler, serveOperations } from '../http/openapi';
import { commit } from './commit';
import { readHead } from './head';
import type { Create, Delete, Move, Operation, Update } from './protocol';
import { listChildren, locate, search } from './reads';
import { getRow, idOf } from './rows';
import { Store } from './store';
import { computeTotals, listValues } from './summaries';

/** A request that has passed the schemas of its operation. */
type Checked<Body = unknown> = FastifyRequest<{
  Body: Body;
  Params: { key: string };
  Querystring: Pick<Delete, 'version' | 'descendantCount'> & { after?: number };
  Headers: { 'idempotency-key': string; 'last-event-id'?: number };
}>;

function whenClosed(reply: FastifyReply): AbortSignal {
  const closed = new AbortController();
  reply.raw.on('close', () => closed.abort());
  return closed.signal;
}

/** The protocol of docs/openapi.yaml. */
export async function treeRoutes(
  app: FastifyInstance,
  options: { database: DatabaseSettings },
): Promise<void> {
  const store = new Store(options.database);
  app.addHook('onListen', async () => {
    store.open().catch((error: Error) => app.log.warn(`The database is not available: ${error.message}`));
  });
  app.addHook('onClose', () => store.close());

  function read<Body>(work: (tx: Transaction, body: Body, key: string) => Promise<object>): Handler {
    return async ({ body, params }: Checked, reply) => {
      const signal = whenClosed(reply);
      const { database } = await store.open();
      return database
        .read(
          async (tx) => ({
            sequence: await readHead(tx),
            ...(await work(tx, body as Body, params.key)),
          }),
          signal,
        )
        .catch((error: unknown) => {
          // Nobody is left to tell, and the log should not fill with scrolling.
          if (!signal.aborted) throw error;
          reply.hijack();
        });
    };
  }

  function write<Body>(toOperations: (request: Checked<Body>) => Operation[]): Handler {
    return async (request: Checked) => {
      const { database } = await store.open();
      return commit(database, request.headers['idempotency-key'], toOperations(request as Checked<Body>));
    };
  }

  async function watchChanges({ headers, query }: Checked, reply: FastifyReply): Promise<void> {
    const closed = whenClosed(reply);
    const { database, feed } = await store.open();
    const head = await database.read(readHead);

    reply.hijack();
    reply.raw.writeHead(200, {
      'content-type': 'text/event-stream',
      'cache-control': 'no-store, no-transform',
      'x-accel-buffering': 'no',
    });
    const events = feed.events(headers['last-event-id'] ?? query.after ?? head, closed);
    // However the stream ends, the client reconnects and catches up.
    await pipeline(events, reply.raw).catch((error: Error) => reply.log.info(error));
  }

  serveOperations(app, {
    listChildren: read(listChildren),
    search: read(search),
    locate: read(locate),
    computeTotals: read(computeTotals),
    listValues: read(listValues),
    getRow: read(async (tx, _, key) => ({ row: await getRow(tx, idOf(key)) })),
    create: write<Create>(({ body }) => [{ ...body, type: 'create' }]),
    update: write<Update>(({ body, params }) => [{ ...body, type: 'update', key: params.key }]),
    delete: write(({ params, query: { version, descendantCount } }) => [
      { type: 'delete', key: params.key, version, descendantCount },
    ]),
    undelete: write(({ params }) => [{ type: 'undelete', key: params.key }]),
    move: write<Move>(({ body }) => [{ ...body, type: 'move' }]),
    batch: write<{ operations: Operation[] }>(({ body }) => body.operations),
    watchChanges,
  });
}
