import { test } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';

export const checkout = fileURLToPath(new URL('../../..', import.meta.url));
export const scratch = process.env.CONSUMERS_DIR!;

/** Runs a command line as a user would, and gives its output. `tools` is a folder to put first on the path. */
export function run(cwd: string, command: string, tools?: string): Promise<string> {
  const inherited = process.env.PATH!.split(delimiter).filter((folder) => !folder.startsWith(checkout));
  const env = {
    ...process.env,
    PATH: [join(cwd, 'node_modules/.bin'), ...(tools ? [tools] : []), ...inherited].join(delimiter),
    FORCE_COLOR: '0',
    NG_CLI_ANALYTICS: 'false',
    npm_config_audit: 'false',
    npm_config_prefer_offline: 'true',
  };
  return test.step(command, async () => {
    const child = spawn(command, { cwd, env, shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
    const [status] = await once(child, 'close');
    if (status !== 0) throw new Error(`"${command}" failed in ${cwd}:\n${output}`);
    return stripVTControlCharacters(output);
  });
}
