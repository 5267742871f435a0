const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl'];

let months: Map<string, number[]> | undefined;
let weekdays: Map<string, number[]> | undefined;

/** From 1. */
export function monthNumber(name: string): number | undefined {
  months ??= namesOf('month', 12, (index) => Date.UTC(2000, index)).set('mrz', [2]);
  const [index] = months.get(name.toLowerCase()) ?? [];
  return index === undefined ? undefined : index + 1;
}

/** From 0 for Sunday. A short name can stand for different days in different languages. */
export function weekdaysNamed(name: string): number[] {
  weekdays ??= namesOf('weekday', 7, (index) => Date.UTC(2000, 0, 2 + index))
    .set('tues', [2])
    .set('thur', [4])
    .set('thurs', [4]);
  return weekdays.get(name.toLowerCase()) ?? [];
}

function namesOf(unit: string, count: number, dateOf: (index: number) => number): Map<string, number[]> {
  const names = new Map<string, number[]>();
  for (const language of LANGUAGES) {
    for (const length of ['long', 'short']) {
      const format = new Intl.DateTimeFormat(language, { [unit]: length, timeZone: 'UTC' });
      for (let index = 0; index < count; index++) {
        const name = format.format(dateOf(index)).toLowerCase().replace('.', '');
        names.set(name, [...(names.get(name) ?? []), index]);
      }
    }
  }
  return names;
}
