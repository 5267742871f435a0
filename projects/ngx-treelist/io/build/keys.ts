/** "First name", " FIRST_NAME " and "firstName" all give `firstName`. It never holds a dot. */
export function keyOf(header: string): string {
  const words = header
    .normalize('NFC')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  return (words ?? []).map((word, index) => (index ? word[0].toUpperCase() + word.slice(1) : word)).join('');
}

/** Takes `wanted`, or the first of `wanted2`, `wanted3`... that is free. */
export function claim(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let count = 2; taken.has(name) || name in Object.prototype; count++) name = `${wanted}${count}`;
  taken.add(name);
  return name;
}

export const ID_KEY = /^(?:id|key|uid|uuid|guid)$/i;
export const NAME_KEY = /^(?:name|title|label|task|taskName|item|text|nom|nombre|nome|naam|bezeichnung)$/i;
export const PARENT_KEY = /parent|^pid$|eltern|übergeordnet|padre|belongsTo|partOf/i;
export const SUPERIOR_KEY = /manager|reportsTo|supervisor|boss|superior|vorgesetzt/i;
export const LEVEL_KEY =
  /^(?:outline|tree|indent|bom|hierarchy|wbs)?(?:level|lvl|depth|indent|ebene|stufe|niveau|nivel)$/i;
export const OUTLINE_KEY = /wbs|outline|^psp|gliederung/i;
export const PATH_KEY = /path|pfad|hierarchy|breadcrumb|chemin|ruta/i;
export const NUMBERED_LEVEL_KEY = /^(?:l|.*(?:level|lvl|tier|category|ebene|niveau|nivel))\d+(?:name)?$/i;
