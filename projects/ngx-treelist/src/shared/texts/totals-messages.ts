export const totalsMessages = {
  total: 'Total',
  average: 'Average',
  count: 'Count',
  minimum: 'Min',
  maximum: 'Max',
};
