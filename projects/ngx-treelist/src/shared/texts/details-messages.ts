export const detailsMessages = {
  details: 'Details',
  detailsOf: (name: string): string => `Details of ${name}`,
  detailsShown: 'Details shown. Press Tab to enter them.',
  detailsHidden: 'Details hidden',
};
