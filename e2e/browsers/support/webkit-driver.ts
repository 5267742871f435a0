import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import type { Driver } from './driver';

/** WebDriver's characters for the keys that type none. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  F2: '\uE032',
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK's own browser, spoken to by WebDriver. */
export async function webkitDriver(): Promise<Driver> {
  const port = await freePort();
  const server = spawn('WebKitWebDriver', [`--port=${port}`], { stdio: 'ignore' });
  process.once('exit', () => server.kill());
  let base = `http://127.0.0.1:${port}`;
  const send = async (method: string, path: string, body?: object) => {
    const response = await fetch(base + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error}. ${value.message}`);
    return value;
  };
  await expect(() => send('GET', '/status')).toPass({ timeout: 20_000 });
  const { sessionId, capabilities } = await send('POST', '/session', { capabilities: {} });
  base += `/session/${sessionId}`;
  await send('POST', '/window/rect', { width: 1400, height: 900 });

  const act = (type: string, actions: object[]) =>
    send('POST', '/actions', { actions: [{ type, id: type, actions }] });
  const strokes = (type: string, keys: string[]) => keys.map((key) => ({ type, value: KEYS[key] ?? key }));
  return {
    version: `WebKitGTK ${capabilities.browserVersion}`,
    goto: (url) => send('POST', '/url', { url }),
    evaluate: (run, argument) =>
      send('POST', '/execute/sync', { script: `return (${run})(arguments[0])`, args: [argument ?? null] }),
    press: (keys) => act('key', [...strokes('keyDown', keys), ...strokes('keyUp', keys.toReversed())]),
    moveMouse: (x, y) => act('pointer', [{ type: 'pointerMove', x, y }]),
    mouseButton: (action) =>
      act('pointer', [{ type: action === 'down' ? 'pointerDown' : 'pointerUp', button: 0 }]),
    async chooseFile(selector, path) {
      const element = await send('POST', '/element', { using: 'css selector', value: selector });
      await send('POST', `/element/${Object.values(element)[0]}/value`, { text: path });
    },
    screenshot: async () => Buffer.from(await send('GET', '/screenshot'), 'base64'),
    close: () => send('DELETE', '').finally(() => server.kill()),
  };
}
