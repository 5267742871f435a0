import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const ng = 'node_modules/@angular/cli/bin/ng.js';

/** Runs a program from the repository root and says whether it succeeded. */
export function run(command, args, options = {}) {
  return spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options }).status === 0;
}

export function runNode(args, options) {
  return run(process.execPath, args, options);
}
