export interface Entry {
  readonly name: string;
  readonly title: string;
  readonly modified: Date;
  /** A folder has them, and a file does not. Their order is their sequence. */
  readonly entries?: readonly Entry[];
}

export const DAY = 24 * 60 * 60 * 1000;

function entry(name: string, title: string, daysAgo: number, entries?: Entry[]): Entry {
  return { name, title, modified: new Date(Date.now() - daysAgo * DAY), entries };
}

export const LIBRARIES: readonly Entry[] = [
  entry('Handbook', 'Staff handbook', 1, [
    entry('welcome.docx', 'Your first week', 2),
    entry('Travel', 'Travelling for work', 5, [
      entry('rates.xlsx', 'Daily allowances', 5),
      entry('booking.pdf', 'How to book a trip', 64),
      entry('Forms', 'Travel forms', 20, [entry('claim.xlsx', 'Expense claim', 20)]),
    ]),
    entry('org-chart.png', 'Company structure', 41),
    entry('Benefits', 'What we offer', 120, [
      entry('pension.pdf', 'Retirement plan', 120),
      entry('leave.docx', 'Holidays and parental leave', 200),
    ]),
    entry('Forms', 'System forms', 1, [entry('upload.html', 'Upload form', 1)]),
  ]),
  entry('Projects', 'Project documents', 0, [
    entry('roadmap.pptx', 'Plan for the year', 0),
    entry('Harbour', 'Harbour bridge', 3, [
      entry('tender.pdf', 'Invitation to tender', 90),
      entry('budget.xlsx', 'Costs by quarter', 3),
      entry('site.jpg', 'Aerial view of the site', 12),
    ]),
    entry('Archive', 'Finished projects', 400, []),
    entry('Forms', 'System forms', 300, [entry('edit.html', 'Edit form', 300)]),
  ]),
  entry('Brand', 'Brand assets', 25, [entry('logo.svg', 'Logo', 25), entry('voice.md', 'Tone of voice', 70)]),
];
