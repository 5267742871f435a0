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

function property(source: unknown, name: string): unknown {
  return (source as Record<string, unknown> | null | undefined)?.[name];
}

/** Reads an `Error`, plain text, or an `HttpErrorResponse` with a body such as RFC 9457 problem details. */
export function refusalFrom(error: unknown, fallback: string): Refusal {
  if (error instanceof Veto) return { message: error.reason, isVeto: true };
  const body = property(error, 'error');
  const texts = [
    error,
    property(body, 'message'),
    property(body, 'detail'),
    property(body, 'title'),
    property(error, 'message'),
  ];
  const fields = [property(error, 'fieldErrors'), property(body, 'fieldErrors'), property(body, 'errors')];
  const fieldErrors = fields.find((found) => found && typeof found === 'object' && !Array.isArray(found));
  const message = texts.find((text) => text && typeof text === 'string') as string | undefined;
  const rowErrors = [property(error, 'rowErrors'), property(body, 'rowErrors')].find(Array.isArray);
  return {
    ...(rowErrors && { rowErrors }),
    message: message ?? (fieldErrors ? undefined : fallback),
    fieldErrors: fieldErrors as Refusal['fieldErrors'],
  };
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
