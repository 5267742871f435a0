import { decimalText } from './decimal';
import { digitNormaliser } from './digits';

function readWith(text: string, format: Intl.NumberFormat): string | undefined {
  const parts = format.formatToParts(1234567.5);
  const [decimal = '.', group = ','] = ['decimal', 'group'].map(
    (sign) => parts.find(({ type }) => type === sign)?.value,
  );
  // Where the point means nothing else, as in French, people type it for the decimal sign.
  const [whole, fraction = '', ...more] = (group === '.' ? text : text.replace('.', decimal)).split(decimal);
  const groups = whole.split(group);
  // A stray group sign is more likely a mistaken decimal sign: 12.34 in German is not 1234.
  const isGrouped = /^[+-]?[1-9]\d{0,2}(_\d{2,3})*_\d{3}$/.test(groups.join('_'));
  if (more.length || (groups.length > 1 && !isGrouped)) return undefined;
  return decimalText(groups.join('') + (fraction && `.${fraction}`));
}

/** Gives the `decimalText` of a number that is typed in a locale, or shown by `display`. */
export function numberParser(
  locale: string,
  display: Intl.NumberFormat,
): (text: string) => string | undefined {
  const normalise = digitNormaliser(locale);
  const { style, currency, unit } = display.resolvedOptions();
  // Money has separators of its own in some locales, such as Austrian German and Swiss French.
  const [plain, styled] = [{}, { style, currency, unit }].map(
    (options) => new Intl.NumberFormat(locale, { ...options, minimumFractionDigits: 1 }),
  );
  const symbols = display
    .formatToParts(1)
    .filter(({ type }) => type === 'currency' || type === 'percentSign' || type === 'unit')
    .map(({ value }) => normalise(value));

  return (typed) => {
    const text = normalise(typed);
    const unmarked = symbols.reduce((rest, symbol) => rest.replace(symbol, ''), text);
    const bare = unmarked
      .replace(/\s/g, '')
      .replace('\u2212', '-')
      .replace(/^\((.*)\)$|^(.*)-$/, '-$1$2');
    const [first, second] = unmarked === text ? [plain, styled] : [styled, plain];
    return readWith(bare, first) ?? readWith(bare, second);
  };
}
