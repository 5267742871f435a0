/** A text, a search, and the part that it finds, or null. The reference server is held to the same cases. */
const CASES: [string, string, string | null][] = [
  ['İstanbul', 'istanbul', 'İstanbul'],
  ['istanbul', 'İSTANBUL', 'istanbul'],
  ['Diyarbakır', 'BAKIR', 'bakır'],
  ['ISPARTA', 'ıspar', 'ISPAR'],
  ['Le Café noir', 'cafe', 'Café'],
  ['Cafe', 'café', 'Cafe'],
  ['Đà Nẵng', 'da nang', 'Đà Nẵng'],
  ['Łódź', 'lodz', 'Łódź'],
  ['Tromsø', 'tromso', 'Tromsø'],
  ['Βόλος', 'ΒΟΛΟΣ', 'Βόλος'],
  ['Йошкар-Ола', 'йош', 'Йош'],
  ['Йошкар-Ола', 'иош', null],
  ['Алтай', 'таи', null],
  ['がっこう', 'がっ', 'がっ'],
  ['がっこう', 'か', null],
  ['かっこう', 'が', null],
  ['किताब', 'किता', 'किता'],
  ['किताब', 'कताब', null],
  ['한국', '한', '한'],
  ['한국', '하', null],
];

export const ACCENT_CASES = ['NFC', 'NFD'].flatMap((textForm) =>
  ['NFC', 'NFD'].flatMap((searchForm) =>
    CASES.map(([text, search, found]) => ({
      text: text.normalize(textForm),
      search: search.normalize(searchForm),
      found: found?.normalize(textForm),
    })),
  ),
);
