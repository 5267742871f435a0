import { TreeFileError } from './errors';

/** How large a file may be before it is refused. */
export interface ImportLimits {
  /** The file's size, and for a workbook also what it unpacks to. */
  readonly bytes: number;
  /** Rows over all sheets, not counting each sheet's header. */
  readonly rows: number;
  readonly columns: number;
  /** Rows times columns, which a small file of mostly empty cells can make huge. */
  readonly cells: number;
  /** Arrays and objects inside one another. */
  readonly jsonDepth: number;
}

/** The limits that apply unless others are given. */
export const DEFAULT_IMPORT_LIMITS: ImportLimits = /* @__PURE__ */ Object.freeze({
  bytes: 200 * 1024 * 1024,
  rows: 2_000_000,
  columns: 2000,
  cells: 100_000_000,
  jsonDepth: 1000,
});

const UNITS: Record<keyof ImportLimits, string> = {
  bytes: 'bytes',
  rows: 'rows',
  columns: 'columns',
  cells: 'cells',
  jsonDepth: 'levels of nesting',
};

export function resolveLimits(given: Partial<ImportLimits> = {}): ImportLimits {
  const limits = { ...DEFAULT_IMPORT_LIMITS };
  for (const name of Object.keys(limits) as (keyof ImportLimits)[]) {
    limits[name] = given[name] ?? limits[name];
    if (!(limits[name] > 0)) throw new TreeFileError('option', `limits.${name} must be a number above 0.`);
  }
  return limits;
}

export function checkLimit(
  limits: ImportLimits,
  name: keyof ImportLimits,
  amount: number,
  subject = 'The file',
): void {
  const limit = limits[name];
  if (amount <= limit) return;
  const megabytes = limit / 2 ** 20;
  const size =
    name === 'bytes' && Number.isInteger(megabytes)
      ? `${megabytes} MB`
      : `${limit.toLocaleString('en')} ${UNITS[name]}`;
  throw new TreeFileError('limit', `${subject} has more than ${size}, the most allowed (limits.${name}).`);
}
