import type { Dirent } from 'node:fs';
import { lstat, readdir, realpath } from 'node:fs/promises';
import { hostname } from 'node:os';
import { basename, sep } from 'node:path';
import { Problem } from '../http/problem';
import type { FileEntry } from './entry';
import { childId, parseId } from './ids';

export const COMPUTER_ID = 'computer';
/** How many entries are examined at once. */
const BATCH = 256;
const SEPARATOR = Buffer.from(sep);
const unknown = { size: null, modified: null, contents: null, error: null };
const collator = new Intl.Collator('en', { numeric: true });

export function describeComputer(roots: readonly string[]): FileEntry {
  const contents = { folders: roots.length, files: 0 };
  return { id: COMPUTER_ID, name: hostname(), kind: 'computer', ...unknown, contents };
}

export function listDrives(roots: readonly string[]): Promise<FileEntry[]> {
  return Promise.all(
    roots.map(async (root, i) => {
      const isAmbiguous = roots.some((other) => other !== root && basename(other) === basename(root));
      const name = isAmbiguous ? root : basename(root) || root;
      // The user chose the root, so it may itself be a link.
      const path = await realpath(root, 'buffer').catch(() => Buffer.from(root));
      return examine({ id: String(i), name, kind: 'drive' }, path);
    }),
  );
}

/** A folder's entries: folders first, each group in natural order. */
export async function listFolder(roots: readonly string[], id: string): Promise<FileEntry[]> {
  const { root, names } = parseId(id);
  if (root >= roots.length) throw new Problem('notFound', `There is no drive ${root}.`);

  let folder: Buffer = await realpath(roots[root], 'buffer').catch(refuse);
  // Step by step, so that no reply depends on what lies behind a link.
  for (const name of names) {
    folder = inside(folder, name);
    const stats = await lstat(folder).catch(refuse);
    if (stats.isSymbolicLink()) throw new Problem('forbidden', 'Links are not followed.');
  }

  const found = await readFolder(folder).catch(refuse);
  const entries: FileEntry[] = [];
  for (let start = 0; start < found.length; start += BATCH) {
    const batch = found
      .slice(start, start + BATCH)
      .map((item) =>
        examine(
          { id: childId(id, item.name), name: item.name.toString(), kind: kindOf(item) },
          inside(folder, item.name),
        ),
      );
    entries.push(...(await Promise.all(batch)));
  }
  const rank = (entry: FileEntry): number => (entry.kind === 'folder' ? 0 : 1);
  return entries.sort((a, b) => rank(a) - rank(b) || collator.compare(a.name, b.name));
}

async function examine(known: Pick<FileEntry, 'id' | 'name' | 'kind'>, path: Buffer): Promise<FileEntry> {
  const entry: FileEntry = { ...known, ...unknown };
  try {
    const stats = await lstat(path);
    entry.modified = stats.mtime.toJSON();
    if (entry.kind === 'file') entry.size = stats.size;
    else if (entry.kind !== 'link') {
      const items = await readFolder(path);
      const folders = items.filter((item) => item.isDirectory()).length;
      entry.contents = { folders, files: items.length - folders };
    }
  } catch (error) {
    entry.error = toProblem(error as NodeJS.ErrnoException).message;
  }
  return entry;
}

function readFolder(path: Buffer): Promise<Dirent<Buffer>[]> {
  return readdir(path, { withFileTypes: true, encoding: 'buffer' });
}

function inside(folder: Buffer, name: Buffer): Buffer {
  return Buffer.concat(folder.at(-1) === SEPARATOR[0] ? [folder, name] : [folder, SEPARATOR, name]);
}

function kindOf(item: Dirent<Buffer>): FileEntry['kind'] {
  if (item.isSymbolicLink()) return 'link';
  return item.isDirectory() ? 'folder' : 'file';
}

function refuse(error: NodeJS.ErrnoException): never {
  throw toProblem(error);
}

/** Says why without the system's message, which holds the absolute path. */
function toProblem({ code }: NodeJS.ErrnoException): Problem {
  if (code === 'ENOENT' || code === 'ENAMETOOLONG') return new Problem('notFound', 'It does not exist.');
  if (code === 'ENOTDIR') return new Problem('notFound', 'It is not a folder.');
  if (code === 'EACCES' || code === 'EPERM') return new Problem('forbidden', 'Permission is denied.');
  return new Problem('forbidden', `It cannot be read (${code}).`);
}
