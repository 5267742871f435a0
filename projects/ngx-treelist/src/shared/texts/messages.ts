import type { batchMessages } from './batch-messages';
import type { bulkMessages } from './bulk-messages';
import type { columnToolsMessages } from './column-tools-messages';
import type { copyingMessages } from './copying-messages';
import type { detailsMessages } from './details-messages';
import type { dialogMessages } from './dialog-messages';
import type { editingMessages } from './editing-messages';
import type { explorerMessages } from './explorer-messages';
import type { exportMessages } from './export-messages';
import type { fillMessages } from './fill-messages';
import type { filteringMessages } from './filtering-messages';
import type { findMessages } from './find-messages';
import type { groupingMessages } from './grouping-messages';
import type { historyMessages } from './history-messages';
import type { importMessages } from './import-messages';
import type { listMessages } from './list-messages';
import type { loadingMessages } from './loading-messages';
import type { lookupMessages } from './lookup-messages';
import type { movingMessages } from './moving-messages';
import type { pagerMessages } from './pager-messages';
import type { rangesMessages } from './ranges-messages';
import type { recoveryMessages } from './recovery-messages';
import type { selectionMessages } from './selection-messages';
import type { serverMessages } from './server-messages';
import type { totalsMessages } from './totals-messages';

/**
 * Every text that the library shows, or announces to screen readers. Releases add texts, so give a translation the type
 * `Partial<TreeListMessages>`.
 *
 * @interface
 */
export type TreeListMessages = typeof listMessages &
  typeof pagerMessages &
  typeof selectionMessages &
  typeof totalsMessages &
  typeof dialogMessages &
  typeof exportMessages &
  typeof importMessages &
  typeof editingMessages &
  typeof filteringMessages &
  typeof findMessages &
  typeof columnToolsMessages &
  typeof loadingMessages &
  typeof lookupMessages &
  typeof groupingMessages &
  typeof detailsMessages &
  typeof recoveryMessages &
  typeof historyMessages &
  typeof batchMessages &
  typeof movingMessages &
  typeof rangesMessages &
  typeof fillMessages &
  typeof copyingMessages &
  typeof bulkMessages &
  typeof explorerMessages &
  typeof serverMessages;
