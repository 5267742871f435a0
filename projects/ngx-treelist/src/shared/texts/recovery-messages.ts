export const recoveryMessages = {
  recoveryOffer: (count: number, time: string): string =>
    `${count === 1 ? '1 change' : `${count} changes`} from ${time} may not have been saved.`,
  recoveryRestore: 'Restore',
  recoveredUnsent: 'Restored, and not saved yet.',
  recoveredSent: 'This was on its way when the page closed, and may have been saved. Check before you retry.',
  recoveredOvertaken: 'Restored. Someone has changed this value since.',
  recoveryUnavailable: 'The browser cannot keep your unsaved changes. Save them before you leave.',
};
