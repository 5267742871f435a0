import { TreeFileError } from './errors';
import { MISSING_LIBRARY } from './messages';

// Each `.catch` sits directly on its `import()`: that is what lets a bundler accept a missing package.

export type Papa = typeof import('papaparse');

export interface SaxParser {
  on(event: 'openTag', handler: (name: string, attributes: () => Record<string, string>) => void): void;
  on(event: 'closeTag' | 'text' | 'cdata', handler: (value: string) => void): void;
  on(event: 'error', handler: (error: Error) => void): void;
  write(xml: string): void;
  end(): void;
}

export async function loadPapa(): Promise<Papa> {
  const loaded = await import('papaparse').catch(missing('CSV', 'papaparse'));
  return (loaded as { default?: Papa }).default ?? loaded;
}

export function loadFflate(): Promise<typeof import('fflate')> {
  return import('fflate').catch(missing('XLSX', 'fflate saxen'));
}

export function loadSaxen(): Promise<{ Parser: new () => SaxParser }> {
  // The cast stands in for the type declarations that the package lacks.
  return import('saxen' as string).catch(missing('XLSX', 'fflate saxen'));
}

/** Undefined without the package: a file is still read, in the likeliest encoding. */
export function loadEncodingDetector(): Promise<typeof import('jschardet') | undefined> {
  return import('jschardet').catch(() => undefined);
}

function missing(format: string, packages: string): (cause: unknown) => never {
  return (cause) => {
    const message = MISSING_LIBRARY.replace('{format}', format).replace('{packages}', packages);
    const source = { messageId: 'missingLibrary', params: { format, packages } };
    throw Object.assign(new TreeFileError('missing-library', message, { cause }), source);
  };
}
