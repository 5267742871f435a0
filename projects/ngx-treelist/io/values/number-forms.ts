const TWO_PARTS = /^(\d+)([.,])(\d+)$/;
const MAX_PARTS_KEPT = 200;
/** With this many fractions the column holds numbers, although each one alone could be a list such as `2,3`. */
const MIN_FRACTIONS_TO_TRUST = 20;

/** How a column spells its numbers that are not plain integers. This tells amounts from codes and lists. */
export class NumberForms {
  private count = 0;
  /** Numbers in brackets, which in a column of nothing else are references. */
  bracketed = 0;
  /** The ids or outline numbers that the values would name, if they were references. */
  readonly parts = new Set<string>();
  /** Some value has more than a whole number's `.0`, which data frames add to ids. */
  hasFraction = false;
  /** Some fraction ends in a zero. */
  hasFinalZero = false;
  /** A value such as `25,000`, which can be read in two ways and as a fraction would be padded. */
  hasPaddedAmbiguous = false;
  private unambiguousCount = 0;
  /** A value that only an amount is written as: `0,5`, `1.05`, `-2.5`, `1,234.5`, `€3.5`. */
  private hasAmount = false;
  private hasUnambiguousAmount = false;
  private hasTenth = false;
  private hasOneDigit = false;
  private allRise = true;
  private allQuarters = true;
  private hasComma = false;

  /** A workbook's number, as it is shown. It says nothing about the decimal sign of text. */
  addStored(shown: string): void {
    this.count++;
    this.recordDigits(shown);
  }

  add(text: string, isAmbiguous: boolean): void {
    this.count++;
    if (text[0] === '(') this.bracketed++;
    const isAmount = this.recordDigits(text);
    if (isAmbiguous) {
      this.hasPaddedAmbiguous ||= /[.,]\d00(?!\d)/.test(text);
    } else if (/[.,]/.test(text)) {
      this.unambiguousCount++;
      this.hasUnambiguousAmount ||= isAmount;
    }
  }

  /** Whether the column shows its decimal sign so plainly that doubtful values can go by it. */
  get showsDecimalSign(): boolean {
    return this.hasUnambiguousAmount || this.unambiguousCount >= MIN_FRACTIONS_TO_TRUST;
  }

  /** `1.9` beside `1.10`: as numbers they would be in the wrong order, and 1.10 would be 1.1. */
  get countsPastNine(): boolean {
    return this.hasTenth && this.hasOneDigit && !this.hasAmount;
  }

  /** Whether the values have the form of references: rising lists such as `2,3`, or outline numbers. */
  get mayBeReferences(): boolean {
    return this.count > 0 && !this.hasAmount && (!this.hasComma || (this.allRise && !this.allQuarters));
  }

  get mayBeLists(): boolean {
    return this.hasComma && this.mayBeReferences;
  }

  /** Returns whether only an amount is written so. */
  private recordDigits(text: string): boolean {
    const [, whole, sign, fraction] = TWO_PARTS.exec(text) ?? [];
    this.hasFraction ||= !/^0{1,2}$/.test(fraction ?? '');
    this.hasFinalZero ||= Boolean(fraction?.endsWith('0'));
    if (!sign || whole === '0' || /^0\d/.test(fraction) || fraction.length > whole.length + 2) {
      return (this.hasAmount = true);
    }
    if (sign === ',') {
      this.hasComma = true;
      this.allRise &&= Number(whole) < Number(fraction);
      this.allQuarters &&= /^(?:5|25|50|75)$/.test(fraction);
    } else {
      this.hasTenth ||= /^[12]0$/.test(fraction);
      this.hasOneDigit ||= fraction.length === 1;
    }
    if (this.parts.size < MAX_PARTS_KEPT) for (const part of text.split(',')) this.parts.add(part);
    return false;
  }
}
