import { Directive, inject, Injector } from '@angular/core';
import { injectInputs } from '../../model/tree-list-inputs';
import { dialogMessages } from '../../shared/texts/dialog-messages';
import { editingMessages } from '../../shared/texts/editing-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { DialogOpener, Dialogs } from './dialogs';
import { ask, openEditor } from './open-dialogs';

export function dialogOpener(): DialogOpener {
  const [injector, inputs, messages] = [
    inject(Injector),
    injectInputs(),
    injectMessages({ ...dialogMessages, ...editingMessages }),
  ];
  return {
    openEditor: (session) => openEditor(injector, session, inputs.popup()),
    confirmDelete: async (name, descendants) =>
      !!(await ask(injector, {
        title: messages().deleteQuestion(name),
        detail: descendants ? messages().deleteDetail(descendants) : '',
        answers: [{ label: messages().cancel }, { label: messages().delete, value: true, tone: 'danger' }],
      })),
    askAboutUnsaved: (name) =>
      ask<'save' | 'discard'>(injector, {
        title: messages().unsavedQuestion(name),
        answers: [
          { label: messages().keepEditing },
          { label: messages().discard, value: 'discard' },
          { label: messages().save, value: 'save', tone: 'primary' },
        ],
      }),
  };
}

/**
 * Adds the dialogs that a list needs for `editMode="popup"`, `confirmDelete` and `unsavedEdits="ask"`.
 *
 * @example
 * ```html
 * <tl-tree-list [(data)]="parts" editMode="popup" confirmDelete />
 * ```
 */
@Directive({
  selector:
    'tl-tree-list[editMode]:not([editMode=none]):not([editMode=incell]):not([editMode=inline]):not([editMode=batch]), tl-tree-view[editMode]:not([editMode=none]):not([editMode=incell]):not([editMode=inline]), tl-tree-list[confirmDelete], tl-tree-view[confirmDelete], tl-tree-list[unsavedEdits], tl-tree-view[unsavedEdits]',
})
export class TreeListDialogs {
  constructor() {
    inject(Dialogs).openers.add(dialogOpener());
  }
}
