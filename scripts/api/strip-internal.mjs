// Takes the members tagged @internal out of the built types. The compiler's `stripInternal` would do it too soon:
// each entry point is compiled against the types of the others, and uses such members.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../run.mjs';
import { isInternal, trimTypes } from './trim-types.mjs';

const folder = join(root, 'dist/ngx-treelist/types');
for (const name of readdirSync(folder).filter((name) => name.endsWith('.d.ts'))) {
  const file = join(folder, name);
  writeFileSync(file, trimTypes(readFileSync(file, 'utf8'), isInternal));
}
