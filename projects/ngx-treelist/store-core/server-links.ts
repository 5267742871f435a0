import { Injectable } from '@angular/core';
import type { TreeListSavedRow, ɵWriteRequest } from 'ngx-treelist';
import type { RowsPatch, TreeListRequest } from './types';

/** Saves a reviewed request on the server, and returns the payload for `succeeded`. */
export type ServerLink<T> = (
  request: TreeListRequest<T>,
  item: T,
) => Promise<{ item: T; patch?: RowsPatch<T> }>;

/** The features whose list is in server mode, by name. Their writes go through that list, which knows the versions. */
@Injectable({ providedIn: 'root' })
export class ServerLinks {
  readonly byFeature = new Map<string, unknown>();
}

export function linkTo<T>(write: (request: ɵWriteRequest<T>) => Promise<unknown>): ServerLink<T> {
  return async (request, item) => {
    const { keys = [], changeSet = [], ...rest } = request;
    const { command, key, beforeKey = null } = rest;
    if (command === 'batch') {
      const saved = (await write({ command, changes: changeSet })) as TreeListSavedRow<T>[];
      return { item, patch: { op: 'changes', changes: [], saved } };
    }
    const details = { ...rest, item, parentItem: request.parentItem ?? null, isNew: key === null };
    const saved = await write(
      command === 'move' ? { ...details, command, keys, items: [item], beforeKey } : details,
    );
    return { item: (saved as T | undefined) ?? item };
  };
}
