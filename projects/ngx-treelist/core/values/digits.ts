/** A function that writes a locale's own digits as 0-9, and drops the invisible direction marks. */
export function digitNormaliser(locale: string): (text: string) => string {
  const own = [...new Intl.NumberFormat(locale, { useGrouping: false }).format(9876543210)].reverse();
  const arabic = [...'٠١٢٣٤٥٦٧٨٩'];
  return (text) =>
    text
      .replace(/[\u200e\u200f\u061c]/g, '')
      .replace(/[^\d\P{Nd}]/gu, (digit) =>
        String(Math.max(own.indexOf(digit), arabic.indexOf(digit))).replace('-1', digit),
      )
      .trim();
}
