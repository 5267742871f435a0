import { fileError } from './errors';
import type { Position } from './messages';

/** How large a file may be. A larger one is rejected with a `TreeFileError` whose code is `limit`. */
export interface ImportLimits {
  /** The largest file size in bytes, which also applies to a workbook once it is unpacked. The default is 200 MB. */
  readonly bytes: number;
  /** The most rows in all sheets together, not counting each sheet's header. The default is 2,000,000. */
  readonly rows: number;
  /** The most columns in one sheet. The default is 2,000. */
  readonly columns: number;
  /**
   * The most cells, counted as rows times columns, which can be huge even in a small file. The default is
   * 100,000,000.
   */
  readonly cells: number;
  /** How deeply JSON arrays and objects may be nested. The default is 1,000. */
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
    if (!(limits[name] > 0)) throw fileError('option', 'badLimit', { name });
  }
  return limits;
}

/** Limits for a rough count. It includes items that may not become rows or columns, so a low limit must not apply. */
export function atLeastDefault(limits: ImportLimits): ImportLimits {
  const higher = (name: keyof ImportLimits): number => Math.max(limits[name], DEFAULT_IMPORT_LIMITS[name]);
  return { ...limits, rows: higher('rows'), columns: higher('columns'), cells: higher('cells') };
}

/** Throws if `amount` exceeds the limit. `where` is called only then, because finding a line can be slow. */
export function checkLimit(
  limits: ImportLimits,
  name: keyof ImportLimits,
  amount: number,
  where?: () => Position,
): void {
  const limit = limits[name];
  if (amount <= limit) return;
  throw name === 'bytes' && limit % MEGABYTE === 0
    ? fileError('limit', 'tooManyMegabytes', { limit: limit / MEGABYTE })
    : fileError('limit', MESSAGE_IDS[name], { limit, ...where?.() });
}
