import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import pg from 'pg';
import { root } from '../../../scripts/run.mjs';

const script = (name) => ['--import', 'tsx', `projects/showcase-api/${name}.ts`];

export async function querySql(url, text, values) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** The address of a database of that many rows. It is made and seeded once, and kept for later runs. */
export async function seededDatabase(serverUrl, rows) {
  const name = `treelist_bench_${rows}`;
  const url = Object.assign(new URL(serverUrl), { pathname: name }).href;
  const found = await querySql(serverUrl, 'select 1 from pg_database where datname = $1', [name]);
  if (!found.length) await querySql(serverUrl, `create database ${name}`);

  const stored = await querySql(url, 'select descendant_count from node where id = 0').catch(() => []);
  if (stored[0]?.descendant_count !== rows) {
    const env = { ...process.env, DATABASE_URL: url };
    execFileSync(process.execPath, [...script('seed'), '--rows', String(rows), '--replace'], {
      cwd: root,
      env,
      stdio: 'inherit',
    });
  }
  return url;
}

/** The reference server as a process of its own. */
export async function startInstance(url) {
  const env = { ...process.env, DATABASE_URL: url, API_PORT: '0' };
  const child = spawn(process.execPath, script('main'), {
    cwd: root,
    env,
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const [output] = await once(child.stdout, 'data');
  const base = `${/http:\S+/.exec(output)[0]}/api/territories`;
  return {
    base,
    stop: () => child.kill(),
    /** The reply's body. A failure throws, with the problem's properties. */
    async send(method, path, body, key = randomUUID()) {
      const headers = { 'idempotency-key': key, ...(body && { 'content-type': 'application/json' }) };
      const response = await fetch(base + path, { method, headers, body: JSON.stringify(body) });
      const reply = await response.json();
      if (!response.ok) throw Object.assign(new Error(), reply);
      return reply;
    },
  };
}

export function percentile(times, fraction) {
  return times.toSorted((a, b) => a - b)[Math.floor((times.length - 1) * fraction)];
}
