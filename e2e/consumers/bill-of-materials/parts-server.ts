import type { FastifyInstance } from 'fastify';

const SUPPLIERS = [
  { value: 7, label: 'Alder Tubing' },
  { value: 8, label: 'Birch Metals' },
];
const PART = {
  quantity: 1,
  unit: 'pcs',
  material: '',
  supplierId: null,
  price: null,
  due: null,
  isReleased: false,
};

/** A REST API that knows nothing of the library. `parts` is what it has stored. */
export function partsServer() {
  const parts = new Map<number, any>([
    [1, { ...PART, id: 1, parentId: null, name: 'Bicycle' }],
    [2, { ...PART, id: 2, parentId: 1, name: 'Frame', supplierId: 7, price: 310, due: '2027-01-20' }],
    [3, { ...PART, id: 3, parentId: 1, name: 'Wheel' }],
    [4, { ...PART, id: 4, parentId: 3, name: 'Rim' }],
  ]);
  const idsIn = (request) => request.query.ids.split(',').map(Number);

  const routes = (server: FastifyInstance) => {
    server.get('/api/parts', () => [...parts.values()]);
    server.post<any>('/api/parts', ({ body }) => parts.set(50, { ...(body as object), id: 50 }).get(50));
    server.patch<any>('/api/parts/:id', ({ params, body }: any, reply) => {
      if (body.name !== 'Wheel') return Object.assign(parts.get(+params.id), body);
      const errors = [{ pointer: '#/name', detail: 'Another part has this name.' }];
      return reply.code(422).type('application/problem+json').send({ title: 'Not saved', errors });
    });
    server.delete('/api/parts', (request, reply) => {
      for (const id of idsIn(request)) parts.delete(id);
      return reply.code(204).send();
    });
    server.get<any>('/api/suppliers', (request: any) =>
      SUPPLIERS.filter(({ value, label }) =>
        request.query.ids ? idsIn(request).includes(value) : label.toLowerCase().includes(request.query.text),
      ),
    );
  };
  return { parts, routes };
}
