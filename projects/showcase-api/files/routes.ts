import type { FastifyInstance } from 'fastify';
import { COMPUTER_ID, describeComputer, listDrives, listFolder } from './listing';

const querystring = { type: 'object', required: ['id'], properties: { id: { type: 'string' } } };

/** Names, sizes and dates below the given roots. Nothing here opens a file or writes. */
export async function fileRoutes(app: FastifyInstance, { roots }: { roots: string[] }): Promise<void> {
  app.get('/', async () => describeComputer(roots));
  app.get<{ Querystring: { id: string } }>('/children', { schema: { querystring } }, ({ query: { id } }) =>
    id === COMPUTER_ID ? listDrives(roots) : listFolder(roots, id),
  );
}
