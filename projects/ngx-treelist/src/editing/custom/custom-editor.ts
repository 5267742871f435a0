import type { TreeListColumn } from '../../model/column';
import type { EditSession } from '../edit-session';

/** An editor from the app's template, for one edit. */
export interface CustomEditor<T> {
  /** The element around it. */
  readonly editor: HTMLElement;
  readonly session: EditSession<T>;
  readonly column: TreeListColumn<T>;
  /** Aborted when it has gone. */
  readonly signal: AbortSignal;
}
