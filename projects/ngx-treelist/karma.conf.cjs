const { mkdirSync, writeFileSync } = require('node:fs');

/** A warning or an error in the console fails the run. A spec that causes one on purpose spies on the console. */
function CountsReporter() {
  let strays = 0;
  this.onBrowserLog = (browser, text, type) => void (strays += ['warn', 'error'].includes(type));
  this.onRunComplete = (browsers, { success, failed }) => {
    const skipped = browsers.map((browser) => browser.lastResult.skipped)[0] ?? 0;
    if (strays) console.error(`The specs wrote ${strays} warnings or errors to the console.`);
    mkdirSync('.reports', { recursive: true });
    const counts = { passed: success, failed: failed + strays, skipped };
    writeFileSync(`.reports/${process.env.REPORT_NAME ?? 'karma'}.json`, JSON.stringify(counts));
  };
}

module.exports = async (config) => {
  const { browserFlags, findBrowser } = await import('../../scripts/browser.mjs');
  process.env.CHROME_BIN = await findBrowser();
  config.set({
    frameworks: ['jasmine'],
    plugins: [
      require('karma-jasmine'),
      require('karma-chrome-launcher'),
      { 'reporter:counts': ['type', CountsReporter] },
    ],
    reporters: ['dots', 'counts'],
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    browsers: ['Headless'],
    browserNoActivityTimeout: 120_000,
    pingTimeout: 60_000,
    client: {
      jasmine: { failSpecWithNoExpectations: true, timeoutInterval: 20_000 },
      walks: JSON.parse(process.env.TREELIST_WALKS ?? '{}'),
    },
    customLaunchers: {
      Headless: { base: 'ChromeHeadless', flags: [...browserFlags, '--window-size=1400,1000'] },
    },
  });
};
