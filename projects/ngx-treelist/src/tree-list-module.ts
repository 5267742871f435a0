import { NgModule } from '@angular/core';
import { FILTERING_DIRECTIVES } from './filtering/directives';
import { COLUMN_TOOLS_DIRECTIVES } from './column-tools/directives';
import { LOADING_DIRECTIVES } from './loading/directives';
import { TREE_VIEW_DIRECTIVES } from './tree-view/directives';
import { SERVER_MODE_DIRECTIVES } from './server-mode/directives';
import { LIST_DIRECTIVES } from './tree-list/list-directives';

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
