import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Claims a data folder, because two PGlite processes on one folder would corrupt it. Each process leaves its
 * mark before it looks for others, so two that start together cannot both win. Returns the way to let go.
 */
export function lockFolder(folder: string): () => void {
  const markOf = (pid: number): string => join(folder, `${pid}.lock`);
  const unlock = (): void => rmSync(markOf(process.pid), { force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(markOf(process.pid), '');

  for (const name of readdirSync(folder).filter((name) => /^\d+\.lock$/.test(name))) {
    const pid = parseInt(name);
    if (pid === process.pid) continue;
    if (isRunning(pid)) {
      unlock();
      throw new Error(
        `Process ${pid} is using ${folder}. Stop it or set DATA_DIR to another folder. ` +
          `If that process is not this server, delete ${markOf(pid)}.`,
      );
    }
    rmSync(markOf(pid), { force: true });
  }
  return unlock;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
