import { signal } from '@angular/core';
import { changeable } from './change-page';
import { deferred } from './edit-page';
import { deepFreeze } from './mount';

export const TEAM = 'Ada(Bo Cy) Di(Ed) Flo';

/** Ada (Bo, Cy), Di (Ed) and Flo, with the ids 1 to 6. */
export function team(): any[] {
  const parents = [null, 1, 1, null, 4, null];
  const names = ['Ada', 'Bo', 'Cy', 'Di', 'Ed', 'Flo'];
  return deepFreeze(names.map((name, at) => ({ id: at + 1, parentId: parents[at], name, price: 10 })));
}

/** Keeps each call waiting until the test answers it. */
export function slowServer() {
  const calls: (ReturnType<typeof deferred> & { asked: any })[] = [];
  const ask = (asked: any) => calls[calls.push({ ...deferred(), asked }) - 1].promise;
  return { calls, ask };
}

/** The team in a list whose writes all wait for a slow server. `asked` is the event. */
export async function slowTeam(mode = 'incell', options: Parameters<typeof changeable>[1] = {}) {
  const page = await changeable(mode, { ...options, fields: { data: signal(team()), ...options.fields } });
  const { calls, ask } = slowServer();
  for (const command of mode === 'batch' ? ['batch'] : ['create', 'update', 'delete', 'move'])
    page.on[command] = (event) => event.waitUntil(ask(event));
  return {
    page,
    calls,
    answer: (at: number, reply?: unknown) => (calls[at].resolve(reply), page.frames()),
    fail: (at: number, error: unknown = new Error('Offline')) => (calls[at].reject(error), page.frames()),
  };
}
