import { profileOf } from '../build/column-profile';
import { AMOUNT, CODE, OUTLINE, REFERENCE } from '../build/header-words';
import type { Table, TableColumn } from '../build/table';
import { excerpt, fileMessage } from '../messages';
import type { Task } from '../task';
import { codeFitScore } from './code-fit';
import { CodeScheme } from './code-scheme';
import { outlineKey, outlineParent } from './link-by-outline';
import { ACCEPTED_SCORE, SUGGESTED_SCORE, type Proposal } from './trial';

const OUTLINE_NUMBER = /^(?:[A-Z]{0,5}\d+[A-Za-z]?|[A-Z]{1,4})(?:\.(?:\d+[A-Za-z]?|[A-Za-z]{1,3}))*$/;
const CODE_TEXT = /^[A-Z\d](?:[A-Z\d]|[ .–-](?=[A-Z\d])){0,19}\.?$/;

/** `1`, `1.2`, `1.2.3`, and likewise `A00.1` or `C1-2`. */
export function proposeOutline(table: Table, column: TableColumn): Proposal | undefined {
  const isNamed = OUTLINE.test(column.words);
  if (!isNamed && !mayHoldKeys(table, column)) return undefined;
  const texts = table.sample(column).filter(Boolean);
  const keys = texts.map(outlineKey).filter((key) => OUTLINE_NUMBER.test(key));
  const nested = keys.filter((key) => key.includes('.'));
  const known = new Set(keys);
  if (!nested.length || known.size < texts.length * (isNamed ? 0.6 : 0.8)) return undefined;

  // Prices such as 1, 1.5 and 2.25 have "parents" too, but do not count up from .1.
  const counting = nested.filter((key) => {
    const number = Number(key.slice(key.lastIndexOf('.') + 1));
    return number <= 1 || known.has(`${outlineParent(key)}.${number - 1}`);
  });
  const isNotAnAmount =
    CODE.test(column.words) || texts.some((text) => !/^(?:0|[1-9]\d*)(?:[.,]\d+)?$/.test(text));
  if (!isNamed && !isNotAnAmount && counting.length < nested.length * 0.8) return undefined;
  // Plain outline numbers are stronger evidence than a column of levels, and other codes are weaker.
  const best = texts.some((text) => /[^\d.]/.test(text)) ? 0.85 : 0.88;
  return {
    hierarchy: { kind: 'outline', column: column.key },
    score: ({ foundParentShare, uniqueKeyShare, children, rows }) => {
      if (!children) return 0;
      if (isNamed) return ACCEPTED_SCORE + 0.34 * foundParentShare * uniqueKeyShare;
      // A few parents among many rows are chance, as in a list of versions.
      return (
        (children < rows * 0.2 ? SUGGESTED_SCORE : countsUp(texts) ? best : 0.8) *
        foundParentShare ** 1.5 *
        uniqueKeyShare
      );
    },
    reason: ({ rows, children }) =>
      fileMessage('byOutline', { column: excerpt(column.title), rows, children }),
  };
}

/** `11`, `111`, `1111`, or `1000`, `1100`, `1110`. */
export function proposeCode(table: Table, column: TableColumn, task: Task): Proposal | undefined {
  const isNamed = CODE.test(column.words);
  if (!mayHoldKeys(table, column) || (!isNamed && table.columns.indexOf(column) > 1)) return undefined;
  const texts = table.sample(column).filter(Boolean);
  if (texts.filter((text) => CODE_TEXT.test(text)).length < texts.length * 0.95) return undefined;
  const scheme = new CodeScheme(table, column);
  const stems = texts.map((text) => scheme.stem(text));
  if (new Set(stems.map(({ length }) => length)).size < 2) return undefined;
  const isDotted =
    texts.filter((text) => /[.-]/.test(text) && !scheme.range(text)).length > texts.length * 0.1;
  const hasRanges = texts.some((text) => scheme.range(text));
  if (isDotted && !hasRanges && !scheme.paddedStep && countsUp(texts)) return undefined;
  if (isEvenSequence(texts) || /year|date|time|jahr/.test(column.words)) return undefined;

  return {
    hierarchy: { kind: 'code', column: column.key },
    score: async (trial) => {
      if (trial.children < Math.max(2, trial.rows * 0.3)) return 0;
      const fit = await codeFitScore(table, column, scheme, trial, task);
      return (isDotted ? 0.855 : isNamed ? 0.84 : 0.78) * fit * trial.foundParentShare * trial.uniqueKeyShare;
    },
    reason: ({ rows, children }) => fileMessage('byCode', { column: excerpt(column.title), rows, children }),
  };
}

/** Numbers that go up in even steps: 12 is not under 1, nor 1610 under 1600. */
function isEvenSequence(texts: string[]): boolean {
  const steps = texts.slice(1).map((text, index) => Number(text) - Number(texts[index]));
  return steps.filter((step) => step === steps[steps.length >> 1]).length >= steps.length * 0.9;
}

function mayHoldKeys(table: Table, column: TableColumn): boolean {
  const { distinct, filled, isAttribute } = profileOf(table, column);
  const refersToOthers = REFERENCE.test(column.words) && !CODE.test(column.words);
  return distinct >= 0.8 && filled >= 0.5 && !isAttribute && !refersToOthers && !AMOUNT.test(column.words);
}

/** Whether 1.11 is the eleventh under 1, which needs an eighth, rather than the first under 1.1. */
function countsUp(texts: string[]): boolean {
  const ending = (pattern: RegExp): number => texts.filter((text) => pattern.test(text)).length;
  const known = new Set(texts);
  const extending = texts.filter((text) => /[.-]\d\d$/.test(text) && known.has(text.slice(0, -1))).length;
  return ending(/[.-][5-9]$/) ? ending(/[.-][1-3][12]$/) <= 3 * ending(/[.-]8$/) + 1 : extending < 2;
}
