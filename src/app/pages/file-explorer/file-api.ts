export interface FileEntry {
  readonly id: string;
  readonly name: string;
  readonly kind: 'computer' | 'drive' | 'folder' | 'file' | 'link';
  readonly size: number | null;
  readonly modified: string | null;
  readonly contents: { readonly folders: number; readonly files: number } | null;
  readonly error: string | null;
}

const SERVER_DOWN = 'The file server is not running. Start it with npm start.';

async function get<V>(address: string, signal: AbortSignal): Promise<V> {
  const response = await fetch(address, { signal }).catch(() => null);
  // A static host answers with its own page.
  const isJson = response?.headers.get('content-type')?.includes('json');
  if (!response || !isJson || response.status === 503) throw new Error(SERVER_DOWN);
  const body = await response.json();
  if (!response.ok) throw new Error(body.message);
  return body;
}

export function fetchComputer(signal: AbortSignal): Promise<FileEntry> {
  return get('/api/files', signal);
}

export function fetchChildren({ id }: FileEntry, { signal }: { signal: AbortSignal }): Promise<FileEntry[]> {
  return get(`/api/files/children?id=${encodeURIComponent(id)}`, signal);
}

export function isFolder({ kind }: FileEntry): boolean {
  return kind !== 'file' && kind !== 'link';
}

export function describeContents({ kind, contents, error }: FileEntry): string | undefined {
  if (!contents) return error ?? undefined;
  const count = (n: number, noun: string): string => `${n.toLocaleString('en')} ${noun}${n === 1 ? '' : 's'}`;
  if (kind === 'computer') return count(contents.folders, 'drive');
  return `${count(contents.folders, 'folder')}, ${count(contents.files, 'file')}`;
}

const UNITS = ['B', 'kB', 'MB', 'GB', 'TB'];

export function formatSize(bytes: number): string {
  const step = Math.min(UNITS.length - 1, Math.floor(Math.log10(bytes || 1) / 3));
  return `${(bytes / 1000 ** step).toFixed(step ? 1 : 0)} ${UNITS[step]}`;
}
