// Starts the showcase and its API. Arguments go to `ng serve`.
import { fork, spawn } from 'node:child_process';
import { parseArgs } from 'node:util';
import { installMissing } from './install.mjs';
import { ng, root } from './run.mjs';
import { generateSite, watchSite } from './site/watch.mjs';

installMissing();
if (!generateSite())
  console.error('Until that is mended, the manual and the sources may be missing or out of date.');

const args = process.argv.slice(2);
if (!args.includes('--no-watch')) watchSite();

const { port } = parseArgs({ args, options: { port: { type: 'string' } }, strict: false }).values;
const env = { ...process.env, API_PORT: process.env.API_PORT || String((Number(port) || 4200) + 1) };
const options = { cwd: root, env, stdio: 'inherit' };

// Forked, so that the API notices if this process is killed, and stops.
const api = fork('projects/showcase-api/main.ts', { ...options, execArgv: ['--import', 'tsx'] });
const showcase = spawn(process.execPath, [ng, 'serve', 'showcase', ...args], options);

api.on('exit', (code) => {
  if (code !== 0 && !api.killed) console.error('The showcase goes on without its API.');
});
showcase.on('exit', (code) => {
  process.exitCode = showcase.killed ? 0 : (code ?? 1);
  api.kill();
});
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.once(signal, () => [showcase, api].forEach((child) => child.kill()));
}
