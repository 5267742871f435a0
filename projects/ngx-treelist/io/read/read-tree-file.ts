import { fileError } from '../errors';
import { checkLimit, resolveLimits } from '../limits';
import { Task } from '../task';
import { readCsv } from './csv-reader';
import { decode, decodePieces } from './decode';
import { readJson } from './json-reader';
import { checkTextSize, textPieces } from './size-check';
import { leadingComments, looksLikeJson, withoutCodeFence } from './text';
import type { ReadContext, ReadFile, ReadOptions, TreeFile } from './tree-file';
import { readXlsx } from './xlsx-reader';

/** A file to import, such as a `File` from an input. A string is the file's content, not its path. */
export type FileInput = Blob | ArrayBuffer | Uint8Array | string;

/** A smaller text needs no check ahead: it is cheap to parse, and the parser enforces the limits too. */
const SIZE_WORTH_CHECKING = 1 << 20;

/**
 * Reads a CSV, TSV, XLSX or JSON file into cells, to pass to `buildTree`. Rejects with a `TreeFileError` if
 * the file cannot be read or exceeds a limit.
 */
export async function readTreeFile(input: FileInput, options: ReadOptions = {}): Promise<TreeFile> {
  const context = { task: new Task(options), limits: resolveLimits(options.limits) };
  checkLimit(context.limits, 'bytes', sizeOf(input));
  const file =
    typeof input === 'string'
      ? await readString(input.replace(/^\uFEFF+/, ''), options, context)
      : await readBytes(await bytesOf(input), options, context);
  return context.task.finish(file);
}

function sizeOf(input: FileInput): number {
  if (typeof input === 'string') return input.length;
  const size = (input as Blob | null)?.size ?? (input as ArrayBuffer | null)?.byteLength;
  if (size !== undefined) return size;
  throw fileError('option', 'badInput');
}

async function bytesOf(input: Exclude<FileInput, string>): Promise<Uint8Array> {
  if (ArrayBuffer.isView(input)) return input;
  return new Uint8Array('arrayBuffer' in input ? await input.arrayBuffer() : input);
}

async function readString(text: string, options: ReadOptions, context: ReadContext): Promise<ReadFile> {
  if (options.format === 'xlsx') throw fileError('option', 'workbookAsText');
  context.task.stage(0, 0.1);
  if (text.length > SIZE_WORTH_CHECKING) await checkTextSize(textPieces(text), options, context);
  return readText(text, options, context);
}

async function readBytes(bytes: Uint8Array, options: ReadOptions, context: ReadContext): Promise<ReadFile> {
  const magic = String.fromCharCode(...bytes.subarray(0, 4));
  if (magic === '\xD0\xCF\x11\xE0') throw fileError('unreadable', 'oldWorkbook');
  if (magic === '%PDF' || magic.startsWith('\x1F\x8B')) throw fileError('unreadable', 'notATable');
  if (options.format === 'xlsx' || magic === 'PK\x03\x04') {
    return { format: 'xlsx', sheets: await readXlsx(bytes, context), limits: context.limits, problems: [] };
  }
  context.task.stage(0, 0.05);
  if (bytes.length > SIZE_WORTH_CHECKING) {
    await checkTextSize(decodePieces(bytes, options.encoding), options, context);
  }
  context.task.stage(0.05, 0.1);
  const { text, ...decoded } = await decode(bytes, options.encoding, context.task);
  return { ...(await readText(text, options, context)), ...decoded };
}

async function readText(content: string, options: ReadOptions, context: ReadContext): Promise<ReadFile> {
  const text = withoutCodeFence(content);
  const start = text.slice(0, 4096);
  const shared = { limits: context.limits, problems: [] };
  if (!options.format && (start.includes('\0\0') || /^\s*<(\?xml|!doctype|html|table)/i.test(start))) {
    throw fileError('unreadable', 'notATable');
  }
  context.task.stage(0.1, 1);
  if (options.format ? options.format === 'json' : looksLikeJson(text)) {
    const comments = leadingComments(text);
    // Their line ends stay, for the line numbers in errors.
    const json = comments.replace(/[^\n]/g, '') + text.slice(comments.length);
    return { ...shared, format: 'json', sheets: [await readJson(json, options.childrenField, context)] };
  }
  const { sheet, delimiter } = await readCsv(text, options.delimiter, context);
  return { ...shared, format: 'csv', delimiter, sheets: [sheet] };
}
