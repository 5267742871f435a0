import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { Client } from './client';

const script = (name: string) => ['--import', 'tsx', `projects/showcase-api/${name}.ts`];

/** The server as a process of its own, on a free port. */
export async function startServer(env: NodeJS.ProcessEnv) {
  const child = spawn(process.execPath, script('main'), { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  const [output] = await Promise.race([once(child.stdout, 'data'), exited]);
  return {
    api: new Client(/http:\S+/.exec(String(output))[0]),
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      await exited;
    },
  };
}

export function seed(env: NodeJS.ProcessEnv, ...args: string[]) {
  return new Promise<{ failed: boolean; output: string }>((resolve) =>
    execFile(process.execPath, [...script('seed'), ...args], { env }, (error, stdout, stderr) =>
      resolve({ failed: !!error, output: stdout + stderr }),
    ),
  );
}
