export const detailsMessages = {
  /** The button and the command that open a row's detail panel. */
  details: 'Details',
  /** The accessible name of a row's detail panel. */
  detailsOf: (name: string): string => `Details of ${name}`,
  /** Announced after a detail panel opens. */
  detailsShown: 'Details shown. Press Tab to enter them.',
  /** Announced after a detail panel closes. */
  detailsHidden: 'Details hidden',
};
