import { DAY, TimeZone, timeZoneOf, WallClock } from './time-zone';

export type DateKind = 'date' | 'datetime' | 'time';

const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/;
const ISO_TIME = /^\d\d:\d\d(:\d\d(\.\d+)?)?$/;
const HAS_OFFSET = /Z$|[+-]\d\d:?\d\d$/;
const UTC: TimeZone = { wallOf: (instant) => instant, instantOf: (wall) => wall };

export const startOfDay = (wall: WallClock): WallClock => Math.floor(wall / DAY) * DAY;

/** Converts between one column's values and wall clocks. The values are `Date`s, ISO text or epoch milliseconds. */
export class WallClocks {
  readonly local = timeZoneOf();
  readonly zone: TimeZone;

  constructor(
    private readonly kind: DateKind,
    timeZone?: string,
  ) {
    this.zone = timeZone ? timeZoneOf(timeZone) : this.local;
  }

  /** The part of a value that the column shows; `NaN` if it is no date or time. */
  read(value: unknown, zone = this.zone): WallClock {
    const wall = this.readWhole(value, zone);
    return this.kind === 'date' ? startOfDay(wall) : this.kind === 'time' ? wall - startOfDay(wall) : wall;
  }

  /** The instant that a value names; `NaN` for text that has no offset, and for a day written out. */
  instantIn(value: unknown): number {
    if (typeof value !== 'string') return value instanceof Date || typeof value === 'number' ? +value : NaN;
    if (!HAS_OFFSET.test(value)) return NaN;
    const [, date, time, offset] = ISO_DATE.exec(value) ?? [];
    const isDay = this.kind === 'date' && (this.zone === this.local || !/[1-9]/.test(time));
    return offset && !isDay ? Date.parse(`${date}T${time}${offset}`) : NaN;
  }

  /** Writes a value in the form of `like`, keeping the part of it that the editor does not show. */
  write(shown: WallClock, like: unknown, near = this.instantIn(like)): Date | string | number {
    const { kind } = this;
    const old = this.readWhole(like, this.zone) || 0;
    const wall = shown + (kind === 'date' ? old - startOfDay(old) : kind === 'time' ? startOfDay(old) : 0);
    const oldInstant = this.instantIn(like);
    let instant = this.zoneFor(oldInstant, this.zone).instantOf(wall, near);
    // A time of day that now falls on midnight elsewhere would be read as that place's day.
    if (kind === 'date' && this.read(instant) !== shown) instant++;

    if (like instanceof Date) return new Date(instant);
    if (typeof like === 'number') return instant;
    const text = typeof like === 'string' ? like : '';
    const [, date, time] = ISO_DATE.exec(text) ?? [];
    if (!Number.isNaN(oldInstant) || (kind === 'datetime' && !date)) return new Date(instant).toISOString();
    const iso = new Date(wall).toISOString();
    if (kind === 'date') return iso.slice(0, 10) + (date ? text.slice(10) : '');
    const clock = iso.slice(11, wall % 1000 ? 23 : wall % 60_000 || (time ?? text).length > 5 ? 19 : 16);
    return date ? iso.slice(0, 10) + (text[10] ?? 'T') + clock : clock;
  }

  private readWhole(value: unknown, zone: TimeZone): WallClock {
    const instant = this.instantIn(value);
    if (!Number.isNaN(instant)) return this.zoneFor(instant, zone).wallOf(instant);
    if (typeof value !== 'string') return NaN;
    if (ISO_TIME.test(value)) return Date.parse(`1970-01-01T${value}Z`);
    const [, date, time = '00:00'] = ISO_DATE.exec(value) ?? [];
    return date ? Date.parse(`${date}T${time}Z`) : NaN;
  }

  /** `new Date('2024-03-05')` and `new Date(2024, 2, 5)` both mean that day, in whatever zone they are shown. */
  private zoneFor(instant: number, zone: TimeZone): TimeZone {
    if (this.kind !== 'date') return zone;
    if (instant % DAY === 0) return UTC;
    return zone !== this.local && this.local.wallOf(instant) % DAY === 0 ? this.local : zone;
  }
}
