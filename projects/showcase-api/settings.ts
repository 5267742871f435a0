import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { DatabaseSettings } from './database/database';

export interface Settings {
  port: number;
  /** The folders that the file API may list. */
  fileRoots: string[];
  database: DatabaseSettings;
}

const checkout = fileURLToPath(new URL('../..', import.meta.url));

export function readSettings(env: NodeJS.ProcessEnv): Settings {
  const port = Number(env['API_PORT'] || 4201);
  if (!Number.isInteger(port) || port < 0 || port > 65535) {
    throw new Error(`API_PORT must be a port number, not "${env['API_PORT']}".`);
  }
  return {
    port,
    fileRoots: (env['FILE_ROOTS'] || checkout)
      .split(delimiter)
      .filter(Boolean)
      .map((root) => resolve(root)),
    database: {
      url: env['DATABASE_URL'] || undefined,
      listenUrl: env['DATABASE_LISTEN_URL'] || undefined,
      folder: resolve(env['DATA_DIR'] || join(checkout, '.data')),
    },
  };
}
