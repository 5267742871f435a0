import { expect, type Page } from '@playwright/test';

/** Checks at a wide, a usual and a phone's width that no column heading is cut off and the page does not scroll sideways. */
export async function expectToFit(page: Page): Promise<void> {
  for (const width of [1920, 1280, 360]) {
    await page.setViewportSize({ width, height: 740 });
    await expect.poll(() => page.evaluate(findMisfits), `misfits at ${width} px`).toEqual([]);
  }
}

async function findMisfits(): Promise<string[]> {
  await document.fonts.ready;
  // A list lays its columns out in the frame after a resize.
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  const range = document.createRange();
  const cutOff = [...document.querySelectorAll('[role="columnheader"] .tl-text')].filter((heading) => {
    // `scrollWidth` is rounded, and a fraction of a pixel is enough for an ellipsis.
    range.selectNodeContents(heading);
    return range.getBoundingClientRect().width > heading.getBoundingClientRect().width + 0.05;
  });
  const { scrollWidth, clientWidth } = document.documentElement;
  return [
    ...cutOff.map(({ textContent }) => `"${textContent}" is cut off`),
    ...(scrollWidth > clientWidth ? [`The page is ${scrollWidth} px wide`] : []),
  ];
}
