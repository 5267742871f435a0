/** Runs the specs of the enclosing `describe` on a machine that is set to this zone. */
export function useTimeZone(timeZone) {
  const before = process.env['TZ'];
  beforeEach(() => void (process.env['TZ'] = timeZone));
  afterEach(() => void (before ? (process.env['TZ'] = before) : delete process.env['TZ']));
}
