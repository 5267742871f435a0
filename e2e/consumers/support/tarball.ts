import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { checkout, run, scratch } from './run';

let packing: Promise<string> | undefined;

/** The path of the packed library, which is built once. `TARBALL` names one that is packed already. */
export async function tarball(): Promise<string> {
  return process.env.TARBALL ?? (packing ??= pack());
}

async function pack(): Promise<string> {
  await run(checkout, `npm pack --pack-destination "${scratch}"`);
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz'))!,
  );
}
