import { execFileSync } from 'node:child_process';
import type { Driver } from './driver';

const X_NAMES = { Control: 'ctrl', Shift: 'shift', Alt: 'alt', Enter: 'Return', Backspace: 'BackSpace' };

/** Gives Firefox its keys and clicks through the X server. Orca does not see those that a driver sends. */
export function withX11Input(driver: Driver): Driver {
  const xdotool = async (...args: unknown[]) => execFileSync('xdotool', args.map(String));
  return {
    ...driver,
    press: (keys) => xdotool('key', keys.map((key) => X_NAMES[key] ?? key.replace('Arrow', '')).join('+')),
    async moveMouse(x, y) {
      const [left, top] = await driver.evaluate(() => [window['mozInnerScreenX'], window['mozInnerScreenY']]);
      await xdotool('mousemove', left + x, top + y);
    },
    mouseButton: (action) => xdotool(`mouse${action}`, 1),
  };
}
