import { loadSaxen } from '../libraries';
import { damagedPartError, type ZipArchive } from './zip';

export type Attributes = Record<string, string | undefined>;

export interface XmlHandler {
  open(name: string, attributes: () => Attributes): void;
  /** `text` is what the element holds since its last start tag, still escaped. */
  close?(name: string, text: string): void;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
// The parser reads an unfinished tag again with each chunk, so an endless one must be cut short.
const MAX_TOKEN_LENGTH = 1 << 22;

/** Streams one part of a workbook. Names come without their prefix; no DTD entity is expanded. */
export async function readXml(zip: ZipArchive, path: string, handler: XmlHandler): Promise<void> {
  const parser = new (await loadSaxen()).Parser();
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let text = '';
  let sinceTag = 0;
  parser.on('openTag', (name, attributes) => {
    text = '';
    sinceTag = 0;
    handler.open(local(name), attributes);
  });
  parser.on('closeTag', (name) => handler.close?.(local(name), text));
  parser.on('text', (value) => (text += value));
  parser.on('cdata', (value) => (text += value.replaceAll('&', '&amp;')));
  parser.on('error', (error) => {
    throw damagedPartError(path, error);
  });
  await zip.read(path, (chunk) => {
    if (sinceTag > MAX_TOKEN_LENGTH) throw damagedPartError(path, 'Endless tag or text');
    sinceTag += chunk.length;
    parser.write(chunk);
  });
  parser.end();
}

/** Resolves XML's escapes, then the `_x000A_` ones that workbooks add. */
export function unescapeXml(text: string): string {
  if (!/[&_\r]/.test(text)) return text;
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/&(?:#(x[\da-fA-F]{1,6}|\d{1,7})|(amp|lt|gt|quot|apos));/g, (_, code?: string, name?: string) =>
      name ? ENTITIES[name] : String.fromCodePoint(Math.min(Number(`0${code}`), 0x10ffff)),
    )
    .replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** Joins the runs of a rich text, leaving out its phonetic guide. */
export class RichText {
  private text = '';
  private phonetic = false;

  open(name: string): void {
    if (name === 'rPh') this.phonetic = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.phonetic = false;
    else if (name === 't' && !this.phonetic) this.text += unescapeXml(text);
  }

  take(): string {
    const { text } = this;
    this.text = '';
    return text;
  }
}
