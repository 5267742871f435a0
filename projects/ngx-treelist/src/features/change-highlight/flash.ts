const FLASH_MS = 1200;

/** Tints a cell and fades the tint out. With reduced motion, the tint is removed without fading. */
export function flash(cell: Element | null): Animation | undefined {
  // jsdom, where apps run their tests, has no animations.
  if (!cell?.animate) return undefined;
  const prefers = (query: string): boolean => !!cell.ownerDocument.defaultView?.matchMedia(query).matches;
  // A shadow shows over any background, and leaves a pinned cell opaque. Forced colours drop shadows.
  const tint = (colour: string): Keyframe => ({ boxShadow: `inset 0 0 0 100vmax ${colour}` });
  const outline = { outline: '2px dashed Highlight', outlineOffset: '-2px' };
  const keyframes = prefers('(forced-colors: active)')
    ? [outline, outline]
    : [
        tint('var(--tl-changed, color-mix(in srgb, var(--_highlight) 70%, transparent))'),
        tint('transparent'),
      ];
  const easing = prefers('(prefers-reduced-motion: reduce)') ? 'step-end' : 'ease-in';
  return cell.animate(keyframes, { duration: FLASH_MS, easing });
}
