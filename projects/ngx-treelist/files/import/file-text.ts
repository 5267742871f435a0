import { inject } from '@angular/core';
import { TreeListIntl, ɵimportMessages, ɵinjectMessages } from 'ngx-treelist';
import { FileMessage, translateFileMessage } from 'ngx-treelist/io';

/** Gives a problem, an error or a reason in the language that is set at the time of the call. */
export function injectFileText(): (message: FileMessage) => string {
  const messages = ɵinjectMessages(ɵimportMessages);
  const { locale } = inject(TreeListIntl);
  return (message) => translateFileMessage(message, messages().importFileMessages, locale());
}
