export type { ServerChange as TreeListServerChange, ServerRow as TreeListServerRow } from 'ngx-treelist/core';
export type { RemoteWrite as ɵRemoteWrite } from '../rows/remote-rows';
export { serverMessages as ɵserverMessages } from './server-messages';
export { TreeListServerMode } from './server-mode';
export type {
  TreeListBlock,
  TreeListBlockRequest,
  TreeListOperation,
  TreeListReply,
  TreeListServerEvent,
  TreeListServerQuery,
  TreeListServerSource,
  TreeListWriteRefusal,
} from './server-source';
