/** "First name", " FIRST_NAME " and "firstName" all give `firstName`. It never holds a dot. */
export function keyOf(header: string): string {
  return split(header)
    .map((word, index) => (index ? word[0].toUpperCase() + word.slice(1) : word))
    .join('');
}

/** A header in lower case with single spaces, for telling what it means: "Title1" gives `title 1`. */
export function wordsOf(header: string): string {
  return split(header.replace(/(\p{L})(\d)|(\d)(\p{L})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1$3$5 $2$4$6')).join(
    ' ',
  );
}

function split(header: string): string[] {
  return (
    header
      .normalize('NFC')
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  );
}

/** Returns `wanted`, or the first of `wanted2`, `wanted3`... that is free, and adds it to `taken`. */
export function uniqueName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let count = 2; taken.has(name) || name in Object.prototype; count++) name = `${wanted}${count}`;
  taken.add(name);
  return name;
}
