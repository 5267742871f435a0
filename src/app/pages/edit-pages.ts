import type { Page } from '../shell/page';

export const editPages: Page[] = [
  {
    path: 'saving',
    title: 'Slow saves',
    group: 'Editing',
    description:
      'Each change is saved and the rows are reloaded while you type on. What fails is kept for a retry.',
    manual: ['saving', 'events'],
    sources: ['saving.html', 'saving.ts', 'budget-api.ts'],
    load: () => import('./saving/saving').then((m) => m.Saving),
  },
  {
    path: 'project-plan',
    title: 'Project plan',
    group: 'Editing',
    description: 'Edit, drag and paste freely. Changes are staged, can be undone, and are saved together.',
    manual: ['batch', 'undo', 'moving', 'clipboard', 'fill', 'copying-rows', 'several-rows'],
    sources: ['project-plan.html', 'project-plan.ts', 'plan-store.ts', 'tasks.ts'],
    load: () => import('./project-plan/project-plan').then((m) => m.ProjectPlan),
    loadProviders: () => import('./project-plan/plan-store').then((m) => m.providers),
  },
  {
    path: 'two-lists',
    title: 'Between two lists',
    group: 'Editing',
    description: 'Drag items from the backlog into the sprint and back. An epic stays at the top level.',
    manual: ['moving'],
    sources: ['two-lists.html', 'two-lists.ts'],
    load: () => import('./two-lists/two-lists').then((m) => m.TwoLists),
  },
  {
    path: 'editors',
    title: 'Editors and rules',
    group: 'Editing',
    description:
      'Time editors, an editor of your own, rules across fields and from a server, and optimistic saves.',
    manual: ['validation', 'editors', 'templates'],
    sources: ['editors.html', 'editors.ts', 'programme-store.ts'],
    load: () => import('./editors/editors').then((m) => m.Editors),
    loadProviders: () => import('./editors/programme-store').then((m) => m.providers),
  },
];
