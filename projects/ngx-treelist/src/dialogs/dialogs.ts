import { effect, inject, Injectable, Injector, PendingTasks, TemplateRef } from '@angular/core';
import { Subject } from 'rxjs';
import type { EditSession } from '../editing/edit-session';
import { editingMessages } from '../editing/editing-messages';
import { injectMessages } from '../i18n/tree-list-intl';
import { Registry } from '../tree-list/extensions';
import { injectInputs } from '../tree-list/tree-list-inputs';
import type { Question } from './question-dialog';

type DialogCode = typeof import('./open-dialogs');

/** The list's dialogs. Their code, with the CDK's overlay, is loaded only by lists that use them. */
@Injectable()
export class Dialogs {
  private readonly inputs = injectInputs();
  private readonly injector = inject(Injector);
  private readonly tasks = inject(PendingTasks);
  private readonly messages = injectMessages(editingMessages);
  private code: DialogCode | undefined;

  readonly formTemplates = new Registry<TemplateRef<unknown>>();
  readonly errorFocusRequests = new Subject<void>();

  constructor() {
    // Fetched ahead, so that a dialog opens at once, and also after the network has gone.
    effect(() => {
      const { editMode, confirmDelete, unsavedEdits } = this.inputs;
      if (editMode() === 'popup' || confirmDelete() || unsavedEdits() === 'ask')
        this.load().catch(() => undefined);
    });
  }

  /** Resolves to a function that closes the popup. */
  async openEditor<T>(session: EditSession<T>): Promise<() => void> {
    return (await this.load()).openEditor(this.injector, session, this.inputs.popup());
  }

  /** Resolves to the chosen answer's value, or undefined if the user backed out. */
  async ask<V>(question: Question<V>): Promise<V | undefined> {
    return (await this.load()).ask(this.injector, question);
  }

  async confirmDelete(name: string, descendants: number): Promise<boolean> {
    const messages = this.messages();
    return !!(await this.ask({
      title: messages.deleteQuestion(name),
      detail: descendants ? messages.deleteDetail(descendants) : '',
      answers: [{ label: messages.cancel }, { label: messages.delete, value: true, tone: 'danger' }],
    }));
  }

  askAboutUnsaved(name: string): Promise<'save' | 'discard' | undefined> {
    const messages = this.messages();
    return this.ask<'save' | 'discard'>({
      title: messages.unsavedQuestion(name),
      answers: [
        { label: messages.keepEditing },
        { label: messages.discard, value: 'discard' },
        { label: messages.save, value: 'save', tone: 'primary' },
      ],
    });
  }

  private async load(): Promise<DialogCode> {
    const done = this.tasks.add();
    try {
      return (this.code ??= await import('./open-dialogs'));
    } finally {
      done();
    }
  }
}
