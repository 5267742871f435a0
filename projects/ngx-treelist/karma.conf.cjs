const { mkdirSync, writeFileSync } = require('node:fs');

function CountsReporter() {
  this.onRunComplete = (browsers, { success, failed }) => {
    const skipped = browsers.map((browser) => browser.lastResult.skipped)[0] ?? 0;
    mkdirSync('.reports', { recursive: true });
    writeFileSync('.reports/karma.json', JSON.stringify({ passed: success, failed, skipped }));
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
