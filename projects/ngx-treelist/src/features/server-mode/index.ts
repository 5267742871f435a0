export type { ServerChange as TreeListServerChange, ServerRow as TreeListServerRow } from 'ngx-treelist/core';
export type { RemoteWrite as ɵRemoteWrite } from '../../model/remote-rows';
export { serverMessages as ɵserverMessages } from '../../shared/texts/server-messages';
export { TreeListServerMode } from './server-mode';
export type {
  TreeListServerBlock,
  TreeListServerBlockRequest,
  TreeListServerOperation,
  TreeListServerEvent,
  TreeListServerQuery,
  TreeListServerSource,
  TreeListServerRefusal,
} from './server-source';
