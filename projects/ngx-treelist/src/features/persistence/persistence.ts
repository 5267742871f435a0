import {
  afterRenderEffect,
  DestroyRef,
  Directive,
  DOCUMENT,
  inject,
  input,
  NgZone,
  untracked,
} from '@angular/core';
import { SavedState } from '../../model/saved-state';

/** Where `stateKey` keeps the state, such as `sessionStorage`. */
export type TreeListStorage = Pick<Storage, 'getItem' | 'setItem'>;

const SAVE_DELAY_MS = 300;
/** A huge selection would exceed the storage quota, and then none of the state would be stored. */
const MAX_STORED_KEYS = 50_000;

/**
 * Keeps the list's view state, such as its expansion, sort and columns, in the browser between visits.
 *
 * @example
 * ```html
 * <tl-tree-list [data]="orders" stateKey="orders" sortable />
 * ```
 */
@Directive({ selector: 'tl-tree-list[stateKey], tl-tree-view[stateKey]' })
export class TreeListPersistence {
  /** The name to store the state under. Without one, nothing is stored. */
  readonly stateKey = input<string | null>();
  /** Where to store the state. The default is `localStorage`. */
  readonly stateStorage = input<TreeListStorage>();

  private readonly window = inject(DOCUMENT).defaultView;
  private readonly state = inject(SavedState);
  private restoredKey: string | null = null;
  private unsaved: { key: string; state: object } | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    const zone = inject(NgZone);
    // After rendering, the columns that the state names are there to be checked against.
    afterRenderEffect(() => {
      const key = this.stateKey();
      if (!key) return;
      const isNewKey = key !== this.restoredKey;
      if (isNewKey) untracked(() => this.restore(key));
      const state = this.state.read();
      // Merely opening the list must not overwrite what could not be read, such as a later version's state.
      if (isNewKey) return;
      this.unsaved = {
        key,
        state: (state.selection?.length ?? 0) > MAX_STORED_KEYS ? { ...state, selection: [] } : state,
      };
      clearTimeout(this.timer);
      this.timer = zone.runOutsideAngular(() => setTimeout(this.save, SAVE_DELAY_MS));
    });
    this.window?.addEventListener('pagehide', this.save);
    inject(DestroyRef).onDestroy(() => {
      this.window?.removeEventListener('pagehide', this.save);
      this.save();
    });
  }

  private restore(key: string): void {
    this.save();
    this.restoredKey = key;
    this.state.write(this.withStorage((storage) => JSON.parse(storage.getItem(key) ?? 'null')));
  }

  private readonly save = (): void => {
    const { unsaved } = this;
    this.unsaved = null;
    clearTimeout(this.timer);
    if (unsaved) this.withStorage((storage) => storage.setItem(unsaved.key, JSON.stringify(unsaved.state)));
  };

  /** Storage may be full, forbidden or hold anything, none of which may break the list. */
  private withStorage(use: (storage: TreeListStorage) => unknown): unknown {
    try {
      return use(this.stateStorage() ?? this.window!.localStorage);
    } catch (error) {
      console.warn(`ngx-treelist: the state "${this.restoredKey}" could not be read or stored.`, error);
      return null;
    }
  }
}
