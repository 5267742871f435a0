import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

/** Orca is taken to have finished once it has been quiet for this long. */
const QUIET_MS = 2000;

/** Starts Orca, and the window manager without which no window has the focus. `folder` gets its settings and log. */
export async function startOrca(folder: string) {
  const log = join(folder, 'debug.log');
  mkdirSync(folder, { recursive: true });
  rmSync(log, { force: true });
  // `--debug-file` writes in blocks, and so too late.
  writeFileSync(
    join(folder, 'orca-customizations.py'),
    `import orca.debug, orca.settings
orca.debug.debugLevel = orca.debug.LEVEL_INFO
orca.debug.debugFile = open(${JSON.stringify(log)}, 'w', buffering=1)
orca.settings.speechServerFactory = None
orca.settings.speechFactoryModules = []
orca.settings.enableKeyEcho = False
orca.settings.sayAllOnLoad = False
`,
  );
  // Without the usual key bindings, which take Alt+Shift and an arrow.
  const windowSettings = join(folder, 'openbox.xml');
  writeFileSync(
    windowSettings,
    '<openbox_config xmlns="http://openbox.org/3.4/rc"><keyboard /></openbox_config>',
  );
  process.env.GNOME_ACCESSIBILITY = '1';
  const programs = [
    ['openbox', '--config-file', windowSettings],
    ['orca', '--user-prefs', folder, '--disable', 'braille'],
  ].map(([name, ...args]) => spawn(name, args, { stdio: 'ignore' }));
  const spoken = () =>
    existsSync(log)
      ? [...readFileSync(log, 'utf8').matchAll(/SPEECH OUTPUT: '(.*?)'(?= ?\{| voice=|$)/gm)].map(
          ([, text]) => text.trim(),
        )
      : [];
  await expect.poll(spoken, { timeout: 60_000 }).toContain('Screen reader on.');

  return {
    /** What Orca says in answer to an action. */
    async hear(act: () => unknown): Promise<string> {
      const before = spoken().length;
      await act();
      for (let count = before, since = Date.now(); Date.now() - since < QUIET_MS; await pause(200))
        if (spoken().length > count) [count, since] = [spoken().length, Date.now()];
      return spoken().slice(before).filter(Boolean).join(' | ');
    },
    stop: () => programs.forEach((program) => program.kill('SIGKILL')),
  };
}
