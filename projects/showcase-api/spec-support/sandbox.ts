import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';

export const serverUrl = process.env['DATABASE_URL'] || undefined;

export function tempFolder() {
  const path = mkdtempSync(join(tmpdir(), 'treelist-'));
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}

export async function runSql(url: string, text: string) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text)).rows;
  } finally {
    await client.end();
  }
}

/** An empty database: a new one on the server of DATABASE_URL, whose own data stays untouched, or else PGlite's. */
export async function scratchDatabase() {
  const folder = tempFolder();
  const name = `treelist_test_${randomUUID().slice(0, 8)}`;
  const url = serverUrl && Object.assign(new URL(serverUrl), { pathname: name }).href;
  if (serverUrl) await runSql(serverUrl, `create database ${name}`);
  return {
    settings: { url, folder: folder.path },
    env: { ...process.env, DATABASE_URL: url ?? '', DATA_DIR: folder.path, API_PORT: '0' },
    async remove() {
      if (serverUrl) await runSql(serverUrl, `drop database ${name} with (force)`);
      folder.remove();
    },
  };
}
