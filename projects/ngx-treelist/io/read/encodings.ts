import { loadEncodingDetector } from '../libraries';
import type { EncodingCandidate } from './tree-file';

const WESTERN = 'windows-1252';
/** The `TextDecoder` label of each encoding that is looked for, by the detector's name for it. */
const LABELS: Record<string, string> = {
  'windows-1252': WESTERN,
  'windows-1250': 'windows-1250',
  'windows-1251': 'windows-1251',
  cp932: 'shift_jis',
  gb18030: 'gb18030',
  big5: 'big5',
  cp949: 'euc-kr',
  'euc-jp': 'euc-jp',
  'iso-8859-2': 'iso-8859-2',
  'koi8-r': 'koi8-r',
  ibm866: 'ibm866',
  'windows-1253': 'windows-1253',
  'windows-1254': 'windows-1254',
  'windows-1255': 'windows-1255',
  'windows-1256': 'windows-1256',
  'windows-1257': 'windows-1257',
  cp874: 'windows-874',
};
const COMMON = [WESTERN, 'windows-1250', 'windows-1251', 'shift_jis', 'gb18030', 'big5', 'euc-kr'];
const WORD = /[^\s,;|"]*[^\0-\x7F][^\s,;|"]*/g;
/** Latin letters against another alphabet's, a sign between letters, or a run of accented letters. */
const GARBLED =
  /[a-z][\u0370-\u0E7F]|[\u0370-\u0E7F][a-z]|\p{L}[\x80-\x9F¡-¬®-³µ¶¸-¿×÷\u2500-\u25FF]\p{L}|[À-ž]{5}/u;
/** The accented letters of the languages that the Latin code pages are for. */
const ALPHABETS =
  'äöüßé àâçèéêëîïôùûüœ áéíñóúü àáâãçéêíóôõú àèéìòù àçèéíïòóúü åäöéšž æøåé áðéíóúýþæö ' +
  'ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž áéíóöőúüű čćđšž ăâîşţ çğıİöşüâî ąčęėįšųūž āčēģīķļņšūž äõöüšž';
/** The commonest encoding wins a near tie. */
const WESTERN_BONUS = 1.15;
const MAX_CANDIDATES = 6;
/** An encoding whose confidence is this near the best one's is as likely. */
const NEAR_TIE_RATIO = 0.65;
/** With fewer non-ASCII bytes than this, there is too little evidence against the commonest encoding. */
const MIN_NON_ASCII_BYTES = 4;
const SAMPLE_BYTES = 16_384;
const SEARCHED_BYTES = 1 << 22;
const MAX_LINE_LENGTH = 1024;

/** The encodings that fit a text that is not UTF-8, likeliest first. Each reads it differently. */
export async function likelyEncodings(bytes: Uint8Array): Promise<EncodingCandidate[]> {
  const sample = linesOutsideAscii(bytes);
  const readings = new Map<string, string>();
  for (const encoding of (await detect(sample)) ?? COMMON) {
    const text = readAs(encoding, sample);
    if (!readings.has(text) && !(readings.size && text.includes('\uFFFD'))) readings.set(text, encoding);
  }
  const texts = [...readings.keys()].slice(0, MAX_CANDIDATES);
  return texts.map((text) => ({ encoding: readings.get(text)!, sample: distinguishingWords(text, texts) }));
}

async function detect(sample: Uint8Array): Promise<string[] | undefined> {
  const detector = await loadEncodingDetector();
  const found = detector?.detectAll(sample, { minimumThreshold: 0, detectEncodings: Object.keys(LABELS) });
  const hasFewBytes = sample.filter((byte) => byte > 0x7f).length < MIN_NON_ASCII_BYTES;
  const scored = Object.entries(LABELS)
    .map(([name, encoding]) => {
      const text = readAs(encoding, sample);
      const confidence = found?.find((each) => each.encoding?.toLowerCase() === name)?.confidence ?? 0;
      const favour = encoding !== WESTERN ? 1 : hasFewBytes ? 10 : WESTERN_BONUS;
      // Western lists often hold names from several languages.
      const mixed = encoding === WESTERN ? 0.8 : 0.65;
      return {
        encoding,
        isGarbled: GARBLED.test(text),
        score:
          (confidence || (/jis|jp/.test(encoding) && isKana(text) ? 1 : 0)) *
          favour *
          plausibleWordShare(text) ** 2 *
          (fitsOneAlphabet(text) ? 1 : mixed),
      };
    })
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  if (!found || !scored.length) return undefined;
  return scored
    .filter(
      ({ score, isGarbled }) => (hasFewBytes && !isGarbled) || score >= scored[0].score * NEAR_TIE_RATIO,
    )
    .map(({ encoding }) => encoding);
}

/** The detector rejects Japanese that has hardly any kanji, such as a list of foreign names. */
function isKana(text: string): boolean {
  const letters = text.replace(/[\0-\x7F]/g, '');
  return (
    !text.includes('\uFFFD') && letters.replace(/[^ぁ-ー]/g, '').length > Math.max(2, letters.length / 2)
  );
}

/** The share of the words that could be words. The detector goes by bytes, and does not see "Mьller". */
function plausibleWordShare(text: string): number {
  const words = text.match(WORD) ?? [];
  return 1 - words.filter((word) => GARBLED.test(word)).length / (words.length + 1);
}

/** Latin code pages are nearly tied by their bytes, but a wrong one mixes the letters of several languages. */
function fitsOneAlphabet(text: string): boolean {
  const letters = [...new Set(text.match(/[À-ÖØ-öø-ž]/g))];
  return ALPHABETS.split(' ').some((alphabet) =>
    letters.every((letter) => alphabet.includes(letter) || alphabet.includes(letter.toLowerCase())),
  );
}

/** Lines of plain ASCII say nothing about the encoding, and would drown those that do. */
function linesOutsideAscii(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const last = Math.min(bytes.length, first + SEARCHED_BYTES);
  let start = Math.max(bytes.lastIndexOf(10, first) + 1, first - MAX_LINE_LENGTH / 2);
  while (start < last && kept.length < SAMPLE_BYTES) {
    const rest = bytes.subarray(start, start + MAX_LINE_LENGTH);
    // No encoding has a byte below 0x30 inside a character, so a long line can be cut after one.
    const cut = rest.length < MAX_LINE_LENGTH ? 0 : rest.findLastIndex((byte) => byte < 0x30) + 1;
    const line = rest.subarray(0, rest.indexOf(10) + 1 || cut || rest.length);
    if (line.some((byte) => byte > 0x7f)) kept.push(...line);
    start += line.length;
  }
  return Uint8Array.from(kept);
}

function readAs(encoding: string, bytes: Uint8Array): string {
  // Without `stream`, some versions of Node read Windows-1252 as Latin-1.
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}

/** A few words that the other readings do not all have. */
function distinguishingWords(text: string, readings: readonly string[]): string {
  const words = new Set(text.match(WORD));
  const telling = [...words].filter((word) => readings.some((other) => !other.includes(word)));
  return (telling.length ? telling : [...words]).slice(0, 3).join(' ').slice(0, 32);
}
