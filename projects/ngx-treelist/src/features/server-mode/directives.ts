import { TreeListServerMode } from './server-mode';

export const SERVER_MODE_DIRECTIVES = [TreeListServerMode];
