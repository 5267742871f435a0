import { fileError, type TreeFileError } from '../errors';
import { excerpt, type MessageId } from '../messages';
import type { Task } from '../task';
import { lineAt } from './text';

type Expected = 'value' | 'key' | 'colon' | 'comma';
type Fault = Extract<MessageId, `json${string}`>;

const TOKEN = /\s*("[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\n]*'|[^\s"[\]{}:,]+|\S)/y;
const LITERAL = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?)$/;

/** Finds the line and the cause in a text that `JSON.parse` refused, whose own message differs by browser. */
export async function findSyntaxError(text: string, task: Task): Promise<TreeFileError> {
  const tokens = new RegExp(TOKEN);
  const closers: string[] = [];
  let expected: Expected = 'value';
  let [token, previous, end, previousEnd] = ['', '', 0, 0];
  let fault = 'jsonEndsEarly' as Fault;

  const accept = (): Fault | undefined => {
    if (/^(?:\/[/*]|#)/.test(token)) return 'jsonComment';
    if (token === closers.at(-1)) {
      if (previous === ',') return 'jsonTrailingComma';
      if (expected !== 'comma' && previous !== '[' && previous !== '{') return 'jsonUnexpected';
      closers.pop();
      expected = closers.length ? 'comma' : 'value';
    } else if (token === ',' && expected === 'comma') {
      expected = closers.at(-1) === '}' ? 'key' : 'value';
    } else if (token === ':' && expected === 'colon') {
      expected = 'value';
    } else if (/^[\]}:,]$/.test(token) || expected === 'colon') {
      return 'jsonUnexpected';
    } else if (expected === 'comma') {
      return 'jsonMissingComma';
    } else if (token === '[' || token === '{') {
      if (expected === 'key') return 'jsonUnexpected';
      closers.push(token === '[' ? ']' : '}');
      expected = token === '[' ? 'value' : 'key';
    } else {
      if (!closers.length) return 'jsonUnexpected';
      if (token[0] === '"' && !isString(token)) return 'jsonString';
      if (token[0] !== '"' && (expected === 'key' || !LITERAL.test(token))) return 'jsonQuotes';
      expected = expected === 'key' ? 'colon' : 'comma';
    }
    return undefined;
  };

  await task.each(Infinity, () => {
    const match = tokens.exec(text);
    if (!match) return false;
    [previous, previousEnd, token, end] = [token, end, match[1], tokens.lastIndex];
    const found = accept();
    fault = found ?? fault;
    return !found;
  });
  const line = lineAt(text, fault === 'jsonTrailingComma' ? previousEnd : end);
  return fileError('unreadable', fault, { line, text: excerpt(token) });
}

function isString(token: string): boolean {
  try {
    return typeof JSON.parse(token) === 'string';
  } catch {
    return false;
  }
}
