import { NgModule } from '@angular/core';
import { LIST_DIRECTIVES } from './components/tree-list/list-directives';
import { TREE_VIEW_DIRECTIVES } from './components/tree-view/directives';
import { COLUMN_TOOLS_DIRECTIVES } from './features/column-tools/directives';
import { FILTERING_DIRECTIVES } from './features/filtering/directives';
import { LOADING_DIRECTIVES } from './features/loading/directives';
import { SERVER_MODE_DIRECTIVES } from './features/server-mode/directives';

// Nested, not spread: a bundler takes a spread for a side effect, and would keep every directive.
const DIRECTIVES = [
  LIST_DIRECTIVES,
  FILTERING_DIRECTIVES,
  COLUMN_TOOLS_DIRECTIVES,
  LOADING_DIRECTIVES,
  SERVER_MODE_DIRECTIVES,
  TREE_VIEW_DIRECTIVES,
];

/** Every component and directive. An app bundles only those that its templates use. */
@NgModule({ imports: DIRECTIVES, exports: DIRECTIVES })
export class TreeListModule {}
