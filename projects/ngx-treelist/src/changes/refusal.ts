import type { TreeListRowError } from '../model/command-event';

/** Why a command did not go ahead. */
export interface Refusal {
  readonly message?: string;
  readonly fieldErrors?: Readonly<Record<string, string | readonly string[]>>;
  readonly rowErrors?: readonly TreeListRowError[];
  /** It was turned down on purpose, and did not fail. */
  readonly isVeto?: boolean;
  /** The row's own form found it invalid, so sending it again as it is would skip that check. */
  readonly isInvalid?: boolean;
}

/** Where RFC 9457, its forerunner, JSON:API, ASP.NET, Spring and API Platform put these. */
const ERROR_LISTS = ['fieldErrors', 'errors', 'invalid-params', 'violations'];
const ERROR_TEXTS = ['detail', 'message', 'reason', 'defaultMessage', 'title'];
const ERROR_FIELDS = ['field', 'name', 'propertyPath'];

function property(source: unknown, name: string): unknown {
  return (source as Record<string, unknown> | null | undefined)?.[name];
}

function firstText(...candidates: unknown[]): string | undefined {
  return candidates.find((text) => text && typeof text === 'string') as string | undefined;
}

/** Reads an `Error`, plain text, or an `HttpErrorResponse` with a body such as RFC 9457 problem details. */
export function refusalFrom(error: unknown, fallback: string): Refusal {
  if (error instanceof Veto) return { message: error.reason, isVeto: true };
  // What `fetch` gives is the body itself.
  const body = property(error, 'error') ?? error;
  const lists = [property(error, 'fieldErrors'), ...ERROR_LISTS.map((name) => property(body, name))];
  const found = lists.find((list) => list && typeof list === 'object');
  const { fieldErrors, others } = Array.isArray(found)
    ? sortErrors(found)
    : { fieldErrors: found, others: [] };
  const headline = firstText(error, ...['message', 'detail', 'title'].map((name) => property(body, name)));
  // A single word is a code, which adds nothing to a message.
  const details = others.filter((text) => text !== headline && (!headline || text.includes(' ')));
  // Its own message is for developers.
  const isHttp = property(error, 'name') === 'HttpErrorResponse';
  const status = property(error, 'status');
  const message = firstText(
    [headline ?? [], details].flat().join(' '),
    isHttp ? !fieldErrors && !!status && `${fallback} (HTTP ${status})` : property(error, 'message'),
  );
  const rowErrors = [property(error, 'rowErrors'), property(body, 'rowErrors')].find(Array.isArray);
  return {
    ...(rowErrors && { rowErrors }),
    message: message ?? (fieldErrors ? undefined : fallback),
    fieldErrors: fieldErrors as Refusal['fieldErrors'],
  };
}

/** Splits errors into those that name a field, by a JSON pointer or by name, and the rest. */
function sortErrors(errors: readonly unknown[]): { fieldErrors?: Refusal['fieldErrors']; others: string[] } {
  const [byField, others] = [new Map<string, string[]>(), [] as string[]];
  for (const error of errors) {
    const text = firstText(error, ...ERROR_TEXTS.map((name) => property(error, name)));
    const pointer = firstText(property(error, 'pointer'), property(property(error, 'source'), 'pointer'));
    const field = pointer
      ? fieldAt(pointer)
      : firstText(...ERROR_FIELDS.map((name) => property(error, name)));
    if (text && field) byField.set(field, [...(byField.get(field) ?? []), text]);
    else if (text) others.push(text);
  }
  return { fieldErrors: byField.size ? Object.fromEntries(byField) : undefined, others };
}

/** `#/address/zip` gives `address.zip`. JSON:API puts a row's fields under `/data/attributes`. */
function fieldAt(pointer: string): string {
  // Unlike `decodeURIComponent`, this takes a stray percent sign.
  const path =
    pointer[0] === '#'
      ? new URLSearchParams(`p=${pointer.slice(1).replace(/[+&]/g, encodeURIComponent)}`).get('p')!
      : pointer;
  const names = path
    .replace(/^\/data\/attributes|^\/data$/, '')
    .split('/')
    .filter(Boolean);
  return names.map((name) => name.replaceAll('~1', '/').replaceAll('~0', '~')).join('.');
}

/** Thrown by a write target that turns a change down. */
export class Veto extends Error {
  constructor(readonly reason?: string) {
    super(reason);
  }
}

/** A refusal's message and field errors in one line. */
export function refusalText({ message, fieldErrors = {} }: Refusal): string {
  return [message, ...Object.values(fieldErrors)].flat().filter(Boolean).join(' ');
}
