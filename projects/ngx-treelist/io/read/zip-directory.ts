// The records of a ZIP file, after section 4.3 of PKWARE's APPNOTE.TXT. Each gives the offsets of its fields
// from its own start, and the `length` of its fixed part.

/** The "end of central directory record". Only the archive's comment comes after it. */
const END_RECORD = { signature: 0x06054b50, directoryOffset: 16, length: 22 };
/** In a ZIP64 archive, this comes directly before the end record. */
const ZIP64_LOCATOR = { endRecordOffset: 8, length: 20 };
const ZIP64_END_RECORD = { directoryOffset: 48 };
/** An entry of the central directory. Its name, extra fields and comment follow it. */
const DIRECTORY_HEADER = {
  signature: 0x02014b50,
  compressionMethod: 10,
  compressedSize: 20,
  uncompressedSize: 24,
  nameLength: 28,
  extraLength: 30,
  commentLength: 32,
  localHeaderOffset: 42,
  length: 46,
};
/** The entry's name, extra fields and data follow this header. */
const LOCAL_HEADER = { nameLength: 26, extraLength: 28, length: 30 };
const EXTRA_HEADER = { id: 0, dataSize: 2, length: 4 };

const ZIP64_EXTRA_ID = 1;
const ZIP64_VALUE_BYTES = 8;
/** A 32-bit field with this value says that the real value is in a ZIP64 record. */
const SEE_ZIP64 = 0xffffffff;
const METHOD_STORED = 0;
/** A little more than the end record and the longest comment, which has 65,535 bytes. */
const MAX_END_RECORD_DISTANCE = 66_000;
const MAX_ENTRIES = 0xffff;

export interface ZipEntry {
  /** Whether the data is stored without compression. */
  readonly stored: boolean;
  /** The size that the directory declares for the unpacked data. */
  readonly size: number;
  readonly data: Uint8Array;
}

/**
 * The entries of an archive by their paths in lower case. fflate's streaming reader skips the directory, so it
 * cannot tell sizes in advance or read entries in a chosen order.
 */
export function readDirectory(bytes: Uint8Array): Map<string, ZipEntry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const u16 = (offset: number): number => view.getUint16(offset, true);
  const u32 = (offset: number): number => view.getUint32(offset, true);
  const u64 = (offset: number): number => Number(view.getBigUint64(offset, true));

  let endRecord = bytes.length - END_RECORD.length;
  while (u32(endRecord) !== END_RECORD.signature) {
    if (bytes.length - endRecord > MAX_END_RECORD_DISTANCE) throw new Error('No directory');
    endRecord--;
  }
  let header = u32(endRecord + END_RECORD.directoryOffset);
  if (header === SEE_ZIP64) {
    const zip64EndRecord = u64(endRecord - ZIP64_LOCATOR.length + ZIP64_LOCATOR.endRecordOffset);
    header = u64(zip64EndRecord + ZIP64_END_RECORD.directoryOffset);
  }

  const entries = new Map<string, ZipEntry>();
  const decoder = new TextDecoder();
  while (u32(header) === DIRECTORY_HEADER.signature) {
    if (entries.size > MAX_ENTRIES) throw new Error('Too many parts');
    const nameStart = header + DIRECTORY_HEADER.length;
    const nameEnd = nameStart + u16(header + DIRECTORY_HEADER.nameLength);
    const extrasEnd = nameEnd + u16(header + DIRECTORY_HEADER.extraLength);
    let extra = nameEnd;
    while (extra < extrasEnd && u16(extra + EXTRA_HEADER.id) !== ZIP64_EXTRA_ID) {
      extra += EXTRA_HEADER.length + u16(extra + EXTRA_HEADER.dataSize);
    }

    // The ZIP64 extra field holds only the values that did not fit, in the order in which they are read here.
    let zip64Index = 0;
    const readField = (field: number): number =>
      u32(header + field) === SEE_ZIP64
        ? u64(extra + EXTRA_HEADER.length + ZIP64_VALUE_BYTES * zip64Index++)
        : u32(header + field);
    const size = readField(DIRECTORY_HEADER.uncompressedSize);
    const compressedSize = readField(DIRECTORY_HEADER.compressedSize);
    const localHeader = readField(DIRECTORY_HEADER.localHeaderOffset);

    const dataStart =
      localHeader +
      LOCAL_HEADER.length +
      u16(localHeader + LOCAL_HEADER.nameLength) +
      u16(localHeader + LOCAL_HEADER.extraLength);
    const name = decoder.decode(bytes.subarray(nameStart, nameEnd)).replaceAll('\\', '/');
    entries.set(name.toLowerCase(), {
      stored: u16(header + DIRECTORY_HEADER.compressionMethod) === METHOD_STORED,
      size,
      data: bytes.subarray(dataStart, dataStart + compressedSize),
    });
    header = extrasEnd + u16(header + DIRECTORY_HEADER.commentLength);
  }
  return entries;
}
