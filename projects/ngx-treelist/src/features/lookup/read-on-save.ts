import { sameKey } from 'ngx-treelist/core';
import type { EditSession } from '../../editing/edit-session';
import type { TreeListColumn } from '../../model/column';
import { LookupSource, valuesIn } from './lookup-source';

/**
 * Lets a save find the option for the text that was just typed. The user may leave before a search has answered, and
 * the editor may be gone by then.
 */
export function readOnSave<T>(
  session: EditSession<T>,
  column: TreeListColumn<T>,
  source: LookupSource<T>,
  onStart: () => void,
): void {
  const control = session.controlOf(column);
  const entered = session.enteredIn(control)!;
  const isCurrent = (): boolean => !session.isEnded && session.enteredIn(control) === entered;
  const read = async (): Promise<void> => {
    onStart();
    const option = isCurrent() && (await source.optionFor(entered.text!, session.draft()));
    if (!isCurrent()) return;
    if (!option) return session.enter(column, entered);
    const others = valuesIn(entered.value).filter((each) => !sameKey(each, option.value));
    session.setValue(column, source.isMultiple() ? [...others, option.value] : option.value);
  };
  let reading: Promise<void> | undefined;
  session.readers.set(control, () => (reading ??= read()));
}
