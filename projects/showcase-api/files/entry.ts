/** What the file API says about one thing. */
export interface FileEntry {
  /** Unique and opaque. Pass it to `/api/files/children`. */
  id: string;
  name: string;
  /** A `drive` is one of the roots. A `link` is a symbolic link, which is never followed. */
  kind: 'computer' | 'drive' | 'folder' | 'file' | 'link';
  /** Bytes, for a file. */
  size: number | null;
  /** ISO 8601. */
  modified: string | null;
  /** What is directly inside, if it can be listed. Links count as files. */
  contents: { folders: number; files: number } | null;
  /** Why it cannot be read, if it cannot. */
  error: string | null;
}
