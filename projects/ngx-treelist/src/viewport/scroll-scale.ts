/** Browsers cap an element's height: Chromium at 33.5 million device pixels, Firefox at about half that. */
export const MAX_ELEMENT_HEIGHT = 8_000_000;
/** Within this distance of either end nothing is scaled, so the wheel reaches the ends exactly. */
const UNSCALED_ENDS = 50_000;

/** Maps a position in a range of length `from` to one in a range of length `to`. */
export function rescale(position: number, from: number, to: number): number {
  if (from === to || position <= UNSCALED_ENDS) return position;
  if (from - position <= UNSCALED_ENDS) return to - (from - position);
  return UNSCALED_ENDS + ((position - UNSCALED_ENDS) * (to - 2 * UNSCALED_ENDS)) / (from - 2 * UNSCALED_ENDS);
}
