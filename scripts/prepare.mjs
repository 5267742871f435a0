import { installMissing } from './install.mjs';
import { ng, runNode } from './run.mjs';

installMissing();
// Progress goes to stderr: `npm pack` prints the tarball's name on stdout, and scripts read it there.
process.exit(runNode([ng, 'build', 'ngx-treelist'], { stdio: ['ignore', 2, 2] }) ? 0 : 1);
