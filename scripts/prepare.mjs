// Builds what is published. npm runs this as `prepack` to pack, and as `postprepare` in the clone that it makes
// to install from git. `prepare` would do for both, but npm warns of it in every app that installs the tarball.
import { join } from 'node:path';
import { installMissing } from './install.mjs';
import { ng, root, runNode } from './run.mjs';

installMissing();
// Progress goes to stderr: `npm pack` prints the tarball's name on stdout, and scripts read it there.
if (!runNode([ng, 'build', 'ngx-treelist'], { stdio: ['ignore', 2, 2] })) process.exit(1);

// Only now are TypeScript and esbuild sure to be installed.
await import('./api/strip-internal.mjs');
const { buildSchematics } = await import('./schematics.mjs');
await buildSchematics(join(root, 'dist/ngx-treelist/schematics'));
