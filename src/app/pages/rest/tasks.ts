import { treeListRestDataSource, TreeListRestOptions } from 'ngx-treelist/http';
import { createTreeListFeature, provideTreeListFeature } from 'ngx-treelist/ngrx';

export interface Task {
  id: number;
  parentId: number | null;
  title: string;
  owner?: string | null;
  hours?: number | null;
  hasSubtasks: boolean;
}

/** Server mode reads a task's children when it is opened. */
export const lazyApi: TreeListRestOptions<Task> = {
  url: '/api/tasks',
  hasChildren: (task) => task.hasSubtasks,
};

/** The store loads every task at once. */
export const taskStore = createTreeListFeature<Task>({
  name: 'restTasks',
  parentIdField: 'parentId',
  dataSource: () => treeListRestDataSource({ url: '/api/tasks', updateMethod: 'PUT' }),
});

export const providers = [provideTreeListFeature(taskStore)];
