// Runs the journeys of e2e/browsers, or with --screen-reader those that Orca reads out.
// --no-build keeps the last build of the showcase. Other arguments go to Playwright.
import { hasProgram, installBrowserIfMissing } from './browser.mjs';
import { installMissing } from './install.mjs';
import { ng, run, runNode } from './run.mjs';

const args = process.argv.slice(2);
const withOrca = args.includes('--screen-reader');

/** Debian's packages, each with a program that shows it is there. */
const packages = {
  xvfb: 'xvfb-run',
  xauth: 'xauth',
  ...(!process.env.FIREFOX_BIN && !hasProgram('firefox') && { 'firefox-esr': 'firefox-esr' }),
  ...(withOrca
    ? { orca: 'orca', dbus: 'dbus-run-session', openbox: 'openbox', xdotool: 'xdotool' }
    : { 'webkit2gtk-driver': 'WebKitWebDriver' }),
};

function installPackages() {
  const missing = Object.keys(packages).filter((name) => !hasProgram(packages[name]));
  if (!missing.length) return;
  const isRoot = process.getuid?.() === 0;
  if (isRoot && run('apt-get', ['update']) && run('apt-get', ['install', '-y', ...missing])) return;
  console.error(`These tests need Linux, and: sudo apt-get install ${missing.join(' ')}`);
  process.exit(1);
}

installMissing();
installPackages();
if (!withOrca) await installBrowserIfMissing();

// A development build, in which Angular's and NgRx's runtime checks are active.
const build = ['build', 'showcase', '-c', 'development,site', '--output-path', '.reports/browsers/site'];
if (!args.includes('--no-build') && !runNode([ng, ...build])) process.exit(1);

const playwright = [process.execPath, 'node_modules/@playwright/test/cli.js', 'test', '-c', 'e2e/browsers'];
const passed = run(
  'xvfb-run',
  [
    ...['-a', '-s', '-screen 0 1440x1000x24'],
    ...(withOrca ? ['dbus-run-session', '--'] : []),
    ...playwright,
    ...args.filter((arg) => arg !== '--screen-reader' && arg !== '--no-build'),
  ],
  { env: { ...process.env, ...(withOrca && { WITH_ORCA: '1' }) } },
);
process.exit(passed ? 0 : 1);
