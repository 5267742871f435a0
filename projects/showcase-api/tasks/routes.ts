import type { FastifyInstance, FastifyReply } from 'fastify';

interface Task {
  id: number;
  parentId: number | null;
  title: string;
  owner?: string | null;
  hours?: number | null;
}

const START: [parentId: number | null, title: string, owner?: string, hours?: number][] = [
  [null, 'Move the office'],
  [1, 'Pack the archive', 'Facilities', 16],
  [1, 'Network'],
  [3, 'Order the line', 'IT', 2],
  [3, 'Wire the desks', 'IT', 24],
  [null, 'Summer party'],
  [6, 'Book the boat', 'Reception', 3],
  [6, 'Choose the menu', 'Reception', 1.5],
  [null, 'Renew the insurance', 'Finance', 4],
];

/** An ordinary REST API, which knows nothing of the list or its protocol. Its tasks last until the server stops. */
export async function taskRoutes(app: FastifyInstance): Promise<void> {
  const tasks = new Map<number, Task>(
    START.map(([parentId, title, owner, hours], at) => [
      at + 1,
      { id: at + 1, parentId, title, owner, hours },
    ]),
  );
  let nextId = tasks.size + 1;
  const childrenOf = (id: number | null): Task[] =>
    [...tasks.values()].filter(({ parentId }) => parentId === id);
  const shown = (task: Task): object => ({ ...task, hasSubtasks: childrenOf(task.id).length > 0 });
  const remove = (id: number): void => {
    for (const child of childrenOf(id)) remove(child.id);
    tasks.delete(id);
  };

  app.get<{ Querystring: { parentId?: string } }>('/', async ({ query: { parentId } }) =>
    (parentId === undefined ? [...tasks.values()] : childrenOf(+parentId || null)).map(shown),
  );

  app.route<{ Params: { id: string }; Body?: Partial<Task> }>({
    method: ['GET', 'PUT', 'PATCH', 'DELETE'],
    url: '/:id',
    async handler({ method, params, body }, reply) {
      const old = tasks.get(Number(params.id));
      if (!old) return reply.status(404).send({ title: 'There is no such task.' });
      if (method === 'GET') return shown(old);
      if (method === 'DELETE') return (remove(old.id), reply.status(204).send());
      return store({ ...(method === 'PATCH' && old), ...body, id: old.id }, reply);
    },
  });

  app.post<{ Body?: Partial<Task> }>('/', async ({ body }, reply) =>
    store({ ...body, id: nextId++ }, reply.status(201)),
  );

  function store(
    { id, parentId = null, title, owner, hours }: Partial<Task> & { id: number },
    reply: FastifyReply,
  ): object {
    const refuse = (field: string, text: string): object =>
      reply.status(422).send({ errors: { [field]: [text] } });
    if (typeof title !== 'string' || !title.trim()) return refuse('title', 'A task needs a title.');
    if (hours != null && !(hours >= 0)) return refuse('hours', 'Hours cannot be negative.');
    for (let above = parentId; above !== null; above = tasks.get(above)!.parentId)
      if (above === id || !tasks.has(above)) return refuse('parentId', 'The task cannot go there.');
    tasks.set(id, { id, parentId, title, owner, hours });
    return shown(tasks.get(id)!);
  }
}
