import { refusal } from './errors';
import type { Position } from './messages';

/** How large a file may be before it is refused. */
export interface ImportLimits {
  /** The file's size, and for a workbook also what it unpacks to. */
  readonly bytes: number;
  /** Rows over all sheets, not counting each sheet's header. */
  readonly rows: number;
  /** Columns in one sheet. */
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

const MESSAGE_IDS = {
  bytes: 'tooManyBytes',
  rows: 'tooManyRows',
  columns: 'tooManyColumns',
  cells: 'tooManyCells',
  jsonDepth: 'tooDeep',
} as const;

export const MEGABYTE = 2 ** 20;

export function resolveLimits(given: Partial<ImportLimits> = {}): ImportLimits {
  const limits = { ...DEFAULT_IMPORT_LIMITS };
  for (const name of Object.keys(limits) as (keyof ImportLimits)[]) {
    limits[name] = given[name] ?? limits[name];
    if (!(limits[name] > 0)) throw refusal('option', 'badLimit', { name });
  }
  return limits;
}

/** For a count that includes what may not become rows or columns, and so must not trip a limit set low. */
export function atLeastDefault(limits: ImportLimits): ImportLimits {
  const higher = (name: keyof ImportLimits): number => Math.max(limits[name], DEFAULT_IMPORT_LIMITS[name]);
  return { ...limits, rows: higher('rows'), columns: higher('columns'), cells: higher('cells') };
}

/** `where` is asked only on a refusal, since finding a line can be slow. */
export function checkLimit(
  limits: ImportLimits,
  name: keyof ImportLimits,
  amount: number,
  where?: () => Position,
): void {
  const limit = limits[name];
  if (amount <= limit) return;
  throw name === 'bytes' && limit % MEGABYTE === 0
    ? refusal('limit', 'tooManyMegabytes', { limit: limit / MEGABYTE })
    : refusal('limit', MESSAGE_IDS[name], { limit, ...where?.() });
}
