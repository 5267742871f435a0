import type { serverMessages } from '../server-mode/server-messages';
import type { exportMessages } from './export-messages';
import type { importMessages } from './import-messages';
import type { explorerMessages } from '../explorer/explorer-messages';
import type { rangesMessages } from '../ranges/ranges-messages';
import type { movingMessages } from '../moving/moving-messages';
import type { batchMessages } from '../batch/batch-messages';
import type { historyMessages } from '../history/history-messages';
import type { loadingMessages } from '../loading/loading-messages';
import type { columnToolsMessages } from '../column-tools/column-tools-messages';
import type { filteringMessages } from '../filtering/filtering-messages';
import type { editingMessages } from '../editing/editing-messages';
import type { listMessages } from './list-messages';

/** Every text that the library shows or announces. Releases add texts, so type a translation as `Partial` of this. */
export type TreeListMessages = typeof listMessages &
  typeof exportMessages &
  typeof importMessages &
  typeof editingMessages &
  typeof filteringMessages &
  typeof columnToolsMessages &
  typeof loadingMessages &
  typeof historyMessages &
  typeof batchMessages &
  typeof movingMessages &
  typeof rangesMessages &
  typeof explorerMessages &
  typeof serverMessages;
