/** What the first page needs from the generator, which also checks that these pages are in `docs/`. */
export const HOME_PAGE = {
  sources: ['home/launch-plan.html', 'home/launch-plan.ts'],
  manual: {
    start: 'getting-started',
    tutorial: 'bill-of-materials',
    migrating: 'migrating',
    performance: 'performance',
    limits: 'limits',
    support: 'support',
  },
} as const;
