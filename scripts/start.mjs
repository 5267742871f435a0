import { installMissing } from './install.mjs';
import { ng, runNode } from './run.mjs';

installMissing();
process.exit(runNode([ng, 'serve', 'showcase', ...process.argv.slice(2)]) ? 0 : 1);
