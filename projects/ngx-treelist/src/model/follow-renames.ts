import { inject } from '@angular/core';
import { normalKey, RowKey } from 'ngx-treelist/core';
import { Rows } from './rows';

/** Keeps keys on their rows when those get new ones. To be called in an injection context. */
export function followRenames(read: () => readonly RowKey[], write: (keys: RowKey[]) => void): void {
  inject(Rows).renamed.subscribe((renames) => {
    const keys = read();
    if (!keys.some((key) => renames.has(normalKey(key)))) return;
    write([
      ...new Set(
        keys.flatMap((key) => (renames.has(normalKey(key)) ? (renames.get(normalKey(key)) ?? []) : key)),
      ),
    ]);
  });
}

/** The same for one key, which is left as it is if its row goes. */
export function followRename(read: () => RowKey | null, write: (key: RowKey) => void): void {
  followRenames(
    () => (read() === null ? [] : [read()!]),
    (keys) => keys.forEach((key) => write(key)),
  );
}
