/** The encodings to choose from, as people write them. In lower case they are `TextDecoder` labels. */
export const ENCODINGS = /* @__PURE__ */ [
  'UTF-8 UTF-16LE UTF-16BE Windows-1250 Windows-1251 Windows-1252 Windows-1253 Windows-1254 Windows-1255',
  'Windows-1256 Windows-1257 Windows-1258 Windows-874 ISO-8859-2 KOI8-R IBM866 Macintosh',
  'Shift_JIS EUC-JP GB18030 Big5 EUC-KR',
].flatMap((names) => names.split(' '));

export function encodingName(label: string): string {
  return ENCODINGS.find((name) => name.toLowerCase() === label) ?? label;
}
