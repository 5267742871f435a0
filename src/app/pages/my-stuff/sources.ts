/** Flat, with parent ids. */
export const DOCUMENTS = [
  { docId: 1, folderId: null, fileName: 'Contracts', kind: 'folder' },
  { docId: 2, folderId: 1, fileName: 'Lease.pdf', kind: 'file', note: 'Signed in March', starred: true },
  { docId: 3, folderId: 1, fileName: 'Insurance.pdf', kind: 'file', note: 'Renews in June' },
  { docId: 4, folderId: null, fileName: 'Budget.xlsx', kind: 'file', note: 'Shared with finance' },
];

/** Nested. */
export const DISCUSSIONS = [
  {
    id: 1,
    subject: 'Office move',
    unread: false,
    replies: [
      { id: 2, subject: 'Which floor do we get?', unread: false },
      { id: 3, subject: 'Boxes arrive on Monday', unread: true },
    ],
  },
  { id: 4, subject: 'Ideas for the summer party', unread: true },
];

export interface CalendarEvent {
  readonly number: number;
  readonly what: string;
}

export const EVENT_NAMES = ['Planning day', 'Dentist', 'Team lunch', 'Quarterly review'];
