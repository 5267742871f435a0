import { isUtf8 } from 'node:buffer';
import { Problem } from '../http/problem';

// An id is a root's number followed by the names below it, joined by "/". Names are handled as bytes because
// a file system may hold some that are not UTF-8; in an id, those bytes and "%" are percent-encoded.

const FORBIDDEN = process.platform === 'win32' ? /[/\0\\:]/ : /[/\0]/;

export function childId(parentId: string, name: Buffer): string {
  const escape = (character: string): string => `%${character.charCodeAt(0).toString(16)}`;
  const text = isUtf8(name)
    ? name.toString().replace(/%/g, escape)
    : name.toString('latin1').replace(/[%\x80-\xff]/g, escape);
  return `${parentId}/${text}`;
}

export function parseId(id: string): { root: number; names: Buffer[] } {
  const [root, ...parts] = id.split('/');
  const names = parts.map((part) =>
    Buffer.from(part)
      .toString('latin1')
      .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
  );
  if (!/^\d+$/.test(root) || names.some((name) => /^\.{0,2}$/.test(name) || FORBIDDEN.test(name))) {
    throw new Problem('badRequest', `"${id}" is not the id of a folder.`);
  }
  return { root: Number(root), names: names.map((name) => Buffer.from(name, 'latin1')) };
}
