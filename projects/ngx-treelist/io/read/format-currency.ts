import { currencyOf } from '../values/numbers';

/** The Windows locale id in hex, the region and the currency of the places whose symbol does not name it. */
const LOCALES =
  '409 US USD,540A US USD,C09 AU AUD,1009 CA CAD,C0C CA CAD,1409 NZ NZD,4809 SG SGD,1004 SG SGD,C04 HK HKD,' +
  '3C09 HK HKD,404 TW TWD,2009 JM JMD,2C09 TT TTD,2809 BZ BZD,80A MX MXN,2C0A AR ARS,340A CL CLP,240A CO COP,' +
  '380A UY UYU,1C0A DO DOP,300A EC USD,440A SV USD,500A PR USD,416 BR BRL,411 JP JPY,804 CN CNY,406 DK DKK,' +
  '414 NO NOK,814 NO NOK,41D SE SEK,40F IS ISK,807 CH CHF,100C CH CHF,810 CH CHF,415 PL PLN,405 CZ CZK,' +
  '40E HU HUF,418 RO RON,419 RU RUB,422 UA UAH,41F TR TRY,40D IL ILS,1C09 ZA ZAR,436 ZA ZAR,41E TH THB,' +
  '42A VN VND,421 ID IDR,43E MY MYR,4409 MY MYR,3409 PH PHP,464 PH PHP,280A PE PEN,4009 IN INR,439 IN INR';

/**
 * The currency of a number format: a code, or a symbol as its locale means it. `[$$-C09]` is the Australian
 * dollar. Empty for a symbol that is left open, and undefined for a format that is no currency.
 */
export function currencyOfFormat(code: string): string | undefined {
  const [, symbol, locale] = /\[\$([^\]-]+)(?:-([^\]]+))?\]/.exec(code) ?? [];
  if (!symbol) {
    const word = /"\s*([A-Z]{3})\s*"/.exec(code)?.[1];
    return word && Intl.supportedValuesOf('currency').includes(word)
      ? word
      : currencyOf(code.replace(/\[\$/g, ''));
  }
  if (/^[A-Z]{3}\b/.test(symbol)) return symbol.slice(0, 3);
  const usual = currencyOf(symbol.normalize('NFKC'));
  if (!locale || (usual && usual !== 'USD' && usual !== 'JPY')) return usual ?? '';
  const local = currencyOfLocale(locale);
  if (!local || !usual) return local ?? '';
  // `[$$-411]` is a dollar amount in a Japanese workbook, and no yen.
  return currencyOf(narrowSymbol(local)) === usual ? local : usual;
}

/** `locale` is an id such as `C09`, whose higher digits choose a calendar, or a tag such as `en-AU`. */
function currencyOfLocale(locale: string): string | undefined {
  const isId = /^[\da-f]+$/i.test(locale);
  const wanted = isId ? (parseInt(locale, 16) & 0xffff).toString(16) : locale.split('-').at(-1)!;
  const rows = LOCALES.split(',').map((row) => row.split(' '));
  return rows.find((row) => row[isId ? 0 : 1] === wanted.toUpperCase())?.[2];
}

function narrowSymbol(currency: string): string {
  return new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay: 'narrowSymbol' }).format(
    0,
  );
}
