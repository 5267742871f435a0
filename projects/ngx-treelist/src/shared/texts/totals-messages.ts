export const totalsMessages = {
  /** The label of the footer's row of totals. */
  total: 'Total',
  /** The label in the footer of a total that is an average. */
  average: 'Average',
  /** The label in the footer of a total that is a count. */
  count: 'Count',
  /** The label in the footer of a total that is a minimum. */
  minimum: 'Min',
  /** The label in the footer of a total that is a maximum. */
  maximum: 'Max',
};
