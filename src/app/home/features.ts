/** What the first page says the list does, each with the path of the demo that shows it. */
export const FEATURES = [
  {
    title: 'Edit your way',
    text: 'In a cell, in a row, in a popup or as a batch. Every edit is a reactive form, so your validators work as they are.',
    demo: 'editors',
  },
  {
    title: 'Saves that do not hold the user up',
    text: 'Users type on while your server answers. A change either reaches its row or stays on screen to be tried again.',
    demo: 'saving',
  },
  {
    title: 'NgRx, if you use it',
    text: 'Each add, edit and delete can be an action that an effect vetoes or saves. Entity slices and signal stores work too.',
    demo: 'employees',
  },
  {
    title: 'A million rows',
    text: 'Only the rows and columns near the view are drawn. For more rows than that, let your server sort, filter and page.',
    demo: 'million',
  },
  {
    title: 'A spreadsheet’s habits',
    text: 'Select a range, paste, pull the fill handle, drag a branch somewhere else, and undo any of it.',
    demo: 'project-plan',
  },
  {
    title: 'Files in and out',
    text: 'Open a CSV or XLSX file that holds a hierarchy, edit it and save it again, all in the browser.',
    demo: 'open-your-file',
  },
  {
    title: 'Groups, totals and details',
    text: 'Group by any column, add up each branch, and open a panel with a form or another list below a row.',
    demo: 'orders',
  },
  {
    title: 'Fits the app that you have',
    text: 'Wrap it in a component of your own, use Material’s theme and controls, and validate with a Zod schema.',
    demo: 'bill-of-materials',
  },
  {
    title: 'Keyboard, languages and themes',
    text: 'It is an ARIA tree grid that works by keyboard and from right to left, in your language, light or dark.',
    demo: 'everything',
  },
] as const;
