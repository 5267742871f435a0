import { TreeFileError } from '../errors';
import { checkLimit, resolveLimits } from '../limits';
import { Task } from '../task';
import { readCsv } from './csv-reader';
import { decode } from './decode';
import { readJson } from './json-reader';
import type { ReadContext, ReadFile, ReadOptions, TreeFile } from './tree-file';
import { readXlsx } from './xlsx-reader';

/** A string is the file's content, not its path. */
export type FileInput = Blob | ArrayBuffer | Uint8Array | string;

// A bracket alone is not enough: "[Draft] Budget" can be a CSV's title.
const JSON_START = /^\s*(?:\{\s*["'}/]|\{\s*\w+\s*:|\[\s*(?:[[{"]|\]\s*$))/;

/** Reads CSV, TSV, XLSX or JSON into cells. */
export async function readTreeFile(input: FileInput, options: ReadOptions = {}): Promise<TreeFile> {
  const context = { task: new Task(options), limits: resolveLimits(options.limits) };
  checkLimit(context.limits, 'bytes', sizeOf(input));
  const file =
    typeof input === 'string'
      ? await readText(input.replace(/^\uFEFF+/, ''), options, context)
      : await readBytes(await bytesOf(input), options, context);
  return context.task.finish(file);
}

function sizeOf(input: FileInput): number {
  if (typeof input === 'string') return input.length;
  const size = (input as Blob | null)?.size ?? (input as ArrayBuffer | null)?.byteLength;
  if (size !== undefined) return size;
  throw new TreeFileError('option', 'The file must be a Blob, an ArrayBuffer, a Uint8Array or a string.');
}

async function bytesOf(input: Exclude<FileInput, string>): Promise<Uint8Array> {
  if (ArrayBuffer.isView(input)) return input;
  return new Uint8Array('arrayBuffer' in input ? await input.arrayBuffer() : input);
}

async function readBytes(bytes: Uint8Array, options: ReadOptions, context: ReadContext): Promise<ReadFile> {
  const magic = String.fromCharCode(...bytes.subarray(0, 4));
  if (magic === '\xD0\xCF\x11\xE0') {
    throw new TreeFileError(
      'unreadable',
      'This is an old .xls workbook, or one with a password. Save it as .xlsx without a password.',
    );
  }
  if (magic === '%PDF' || magic.startsWith('\x1F\x8B')) throw notATable();
  if (options.format === 'xlsx' || magic === 'PK\x03\x04') {
    return { format: 'xlsx', sheets: await readXlsx(bytes, context), limits: context.limits, problems: [] };
  }
  context.task.stage(0, 0.1);
  const { text, encoding, problems } = await decode(bytes, options.encoding, context.task);

  return { ...(await readText(text, options, context)), encoding, problems };
}

async function readText(content: string, options: ReadOptions, context: ReadContext): Promise<ReadFile> {
  if (options.format === 'xlsx') throw new TreeFileError('option', 'Pass a workbook as bytes, not as text.');
  const text = withoutCodeFence(content);
  const start = text.slice(0, 4096);
  const comments = /^(?:\s*(?:\/\/|#).*\r?\n)*/.exec(start)![0];
  const shared = { limits: context.limits, problems: [] };
  if (!options.format && (start.includes('\0\0') || /^\s*<(\?xml|!doctype|html|table)/i.test(start))) {
    throw notATable();
  }
  context.task.stage(0.1, 1);
  if (options.format ? options.format === 'json' : JSON_START.test(start.slice(comments.length))) {
    // Their line ends stay, for the line numbers in errors.
    const json = comments.replace(/[^\n]/g, '') + text.slice(comments.length);
    return { ...shared, format: 'json', sheets: [await readJson(json, options.childrenField, context)] };
  }
  const { sheet, delimiter } = await readCsv(text, options.delimiter, context);
  return { ...shared, format: 'csv', delimiter, sheets: [sheet] };
}

/** Text copied from a chat or a wiki comes between lines of three backticks. */
function withoutCodeFence(text: string): string {
  const opening = /^```\w*(?=\r?\n)/.exec(text);
  return opening && text.trimEnd().endsWith('\n```') ? text.trimEnd().slice(opening[0].length, -3) : text;
}

function notATable(): TreeFileError {
  return new TreeFileError(
    'unreadable',
    'This is not a CSV, TSV, XLSX or JSON file. Save it as one of those.',
  );
}
