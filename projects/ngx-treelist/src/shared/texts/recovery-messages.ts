export const recoveryMessages = {
  /** The text of the bar that offers unsaved work from an earlier visit. */
  recoveryOffer: (count: number, time: string): string =>
    `${count === 1 ? '1 change' : `${count} changes`} from ${time} may not have been saved.`,
  /** The button that restores unsaved work from an earlier visit. */
  recoveryRestore: 'Restore',
  /** The reason in the list of failures for a restored change that was not saved. */
  recoveredUnsent: 'Restored, and not saved yet.',
  /** The reason in the list of failures for a restored change that was sent and not answered. */
  recoveredSent: 'This was on its way when the page closed, and may have been saved. Check before you retry.',
  /** The reason in the list of failures for a restored change whose value has changed since. */
  recoveredOvertaken: 'Restored. Someone has changed this value since.',
  /** The notice when the browser's storage is full or forbidden. */
  recoveryUnavailable: 'The browser cannot keep your unsaved changes. Save them before you leave.',
};
