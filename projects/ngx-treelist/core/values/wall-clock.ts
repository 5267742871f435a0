export type DateKind = 'date' | 'datetime' | 'time';

/**
 * What a calendar and a clock read, as the milliseconds at which they would read that in UTC.
 * Working in these keeps a day the same day in every time zone.
 */
export type WallClock = number;

export const DAY = 86_400_000;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/;
const ISO_TIME = /^\d\d:\d\d(:\d\d(\.\d+)?)?$/;

const startOfDay = (wall: WallClock): WallClock => Math.floor(wall / DAY) * DAY;

function wallOfInstant(instant: number): WallClock {
  const local = new Date(instant);
  const wall = new Date(0);
  wall.setUTCFullYear(local.getFullYear(), local.getMonth(), local.getDate());
  return wall.setUTCHours(local.getHours(), local.getMinutes(), local.getSeconds(), local.getMilliseconds());
}

function instantOfWall(wall: WallClock): number {
  return new Date(new Date(wall).toISOString().slice(0, -1)).getTime();
}

/** `new Date('2024-03-05')` is midnight in UTC, and means that day wherever it is read. */
function isUtcDay(instant: number, kind: DateKind): boolean {
  return kind === 'date' && instant % DAY === 0;
}

function readWall(value: unknown, kind: DateKind): WallClock {
  if (typeof value !== 'string') {
    const instant = value instanceof Date || typeof value === 'number' ? +value : NaN;
    return isUtcDay(instant, kind) ? instant : wallOfInstant(instant);
  }
  if (ISO_TIME.test(value)) return Date.parse(`1970-01-01T${value}Z`);
  const [, date, time = '00:00', zone] = ISO_DATE.exec(value) ?? [];
  if (!date) return NaN;
  return zone && kind !== 'date'
    ? wallOfInstant(Date.parse(`${date}T${time}${zone}`))
    : Date.parse(`${date}T${time}Z`);
}

/** Reads a `Date`, ISO text or epoch milliseconds; `NaN` for anything else. */
export function toWallClock(value: unknown, kind: DateKind): WallClock {
  const wall = readWall(value, kind);
  return kind === 'date' ? startOfDay(wall) : kind === 'time' ? wall - startOfDay(wall) : wall;
}

/** Writes a value in the form of `like`, keeping the part of it that the editor does not show. */
export function fromWallClock(wall: WallClock, kind: DateKind, like: unknown): Date | string | number {
  const old = readWall(like, kind) || 0;
  if (kind === 'date') wall += old - startOfDay(old);
  if (kind === 'time') wall += startOfDay(old);

  if (like instanceof Date || typeof like === 'number') {
    const instant = isUtcDay(+like, kind) ? wall : instantOfWall(wall);
    return like instanceof Date ? new Date(instant) : instant;
  }
  const text = typeof like === 'string' ? like : '';
  const [, date, time, zone] = ISO_DATE.exec(text) ?? [];
  const iso = new Date(wall).toISOString();
  if (kind === 'date') return iso.slice(0, 10) + (date ? text.slice(10) : '');
  if (zone || (kind === 'datetime' && !date)) return new Date(instantOfWall(wall)).toISOString();
  const clock = iso.slice(11, wall % 60_000 || (time ?? text).length > 5 ? 19 : 16);
  return date ? iso.slice(0, 10) + (text[10] ?? 'T') + clock : clock;
}
