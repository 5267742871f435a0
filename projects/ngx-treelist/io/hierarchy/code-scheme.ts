import type { Table, TableColumn } from '../build/table';

const RANGE = /^([A-Z]*\d+)\s?[-–]\s?([A-Z]*\d+)$/;
const SECTION = /^(?:[A-Z]|[IVX]{1,5})$/;

/** How a column's codes are written, which decides what it means for one to extend another. */
export class CodeScheme {
  /** Where all codes are filled with zeros to one length: the digits that each level adds. Otherwise 0. */
  readonly paddedStep: number;
  /** Whether rows such as `A` head the numbers that follow them, without being part of those. */
  readonly hasSections: boolean;
  /** All codes end in a check digit, or in the `.0` that data frames add. */
  private readonly hasSuffix: boolean;
  private readonly hasRanges: boolean;

  constructor(table: Table, column: TableColumn) {
    const texts = table.sample(column).filter(Boolean);
    this.hasSuffix = texts.every((text) => /^\d{6,}-\d$|^\d+\.0$/.test(text));
    this.hasRanges = texts.filter((text) => rangeOf(text)).length <= texts.length / 2;
    const sections = texts.flatMap((text, index) => (SECTION.test(text) ? index : []));
    const heading = sections.filter((index) => /^\d/.test(texts[index + 1] ?? ''));
    this.hasSections = heading.length > sections.length * 0.8;

    const codes = texts.filter((text) => !this.isSection(text)).map((text) => this.withoutPunctuation(text));
    const isPadded = codes.every((code) => code.length === codes[0].length) && codes[0]?.length > 2;
    const lengths = codes.map((code) => code.replace(/0+$/, '').length);
    // With two digits a level, only the one code in ten that ends in 10, 20... seems to stop halfway.
    const inPairs =
      codes[0]?.length % 2 === 0 && lengths.filter((length) => length % 2).length < codes.length * 0.25;
    this.paddedStep = isPadded ? (inPairs && codes[0].length > 4 ? 2 : 1) : 0;
  }

  isSection(text: string): boolean {
    return this.hasSections && SECTION.test(text);
  }

  /** The two ends of `31-33` or `A00-A09`. */
  range(text: string): [from: string, to: string] | undefined {
    return this.hasRanges ? rangeOf(text) : undefined;
  }

  /** A code without its punctuation and padding. Its children's stems start with it. */
  stem(text: string): string {
    if (this.range(text)) return text;
    const code = this.withoutPunctuation(text);
    const step = this.paddedStep;
    if (!step) return code;
    return code.slice(0, Math.max(step, Math.ceil(code.replace(/0+$/, '').length / step) * step));
  }

  private withoutPunctuation(text: string): string {
    return (this.hasSuffix ? text.slice(0, -2) : text).replace(/[^\p{L}\p{N}]/gu, '');
  }
}

function rangeOf(text: string): [string, string] | undefined {
  const [, from, to] = RANGE.exec(text) ?? [];
  return from && from.length === to.length && from.length > 1 && from < to ? [from, to] : undefined;
}
