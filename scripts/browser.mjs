import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run, runNode } from './run.mjs';

const isRoot = process.getuid?.() === 0;
const SHELL = 'chromium-headless-shell';
const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const usualPlaces = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

export const browserFlags = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  // Chromium refuses to start its sandbox as root.
  ...(isRoot ? ['--no-sandbox'] : []),
];

function onPath(programs) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return programs.flatMap((name) => folders.map((folder) => join(folder, name)));
}

export const hasProgram = (name) => onPath([name]).some(existsSync);

/** The path of Firefox, which `npm test` does not need. */
export function findFirefox() {
  const places = [process.env.FIREFOX_BIN, ...onPath(['firefox-esr', 'firefox'])];
  const found = places.find((path) => path && existsSync(path));
  if (found) return found;
  throw new Error('This check needs Firefox. Run "sudo apt-get install firefox-esr", or set FIREFOX_BIN.');
}

/** The path of a Chromium-based browser on this machine, if there is one. */
export async function findBrowser() {
  const { chromium } = await import('@playwright/test');
  return [process.env.CHROME_BIN, ...onPath(names), ...usualPlaces, chromium.executablePath()].find(
    (path) => path && existsSync(path),
  );
}

/**
 * For Playwright. Chromium's headless shell opens a page with half the work, so it is preferred unless a browser is
 * named. Karma cannot use it: Debian's start script leaves the shell running when Karma kills that script.
 */
export async function findLightBrowser() {
  return (!process.env.CHROME_BIN && onPath([SHELL]).find(existsSync)) || findBrowser();
}

export async function installBrowserIfMissing() {
  if (await findBrowser()) return;

  console.log('Installing Chromium…');
  if (isRoot && run('apt-get', ['update'])) {
    // One at a time, since older releases of Debian lack the shell.
    for (const name of ['chromium', SHELL]) run('apt-get', ['install', '-y', name]);
  }
  if (!(await findBrowser())) runNode(['node_modules/@playwright/test/cli.js', 'install', 'chromium']);
  if (await findBrowser()) return;

  console.error(
    'The tests need Chrome or Chromium, and none could be installed. Run one of these, then "npm test" again:\n' +
      '  sudo apt-get install chromium chromium-headless-shell  (Debian)\n' +
      '  brew install --cask google-chrome                      (macOS)\n' +
      'or set CHROME_BIN to the path of a browser that you have.',
  );
  process.exit(1);
}
