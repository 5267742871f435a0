import { watch } from 'node:fs';
import { join } from 'node:path';
import { root, runNode } from '../run.mjs';

/** In a process of its own, which reads the demos' definitions afresh. */
export const generateSite = () => runNode(['scripts/site/generate.mjs']);

/** Generates again after each burst of changes, without keeping the process alive. */
export function watchSite() {
  let timer;
  for (const folder of ['docs', 'src/app']) {
    const watcher = watch(join(root, folder), { recursive: true, persistent: false }, () => {
      clearTimeout(timer);
      timer = setTimeout(generateSite, 300);
    });
    watcher.on('error', ({ message }) => console.error(`Changes in ${folder} may be missed: ${message}`));
  }
}
