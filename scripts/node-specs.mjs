// Runs the Jasmine specs that need no browser. Arguments narrow the run to those files.
import Jasmine from 'jasmine';
import { mkdirSync, writeFileSync } from 'node:fs';
import { register } from 'tsx/esm/api';

register();

const allSpecs = [
  'projects/ngx-treelist/{core,io,schematics}/**/*.spec.ts',
  'projects/{showcase-api,territories}/**/*.spec.ts',
  '{scripts,projects/ngx-treelist/languages}/**/*.spec.mjs',
];
const counts = { passed: 0, failed: 0, skipped: 0 };
const runner = new Jasmine();
runner.loadConfig({
  spec_files: process.argv.length > 2 ? process.argv.slice(2) : allSpecs,
  failSpecWithNoExpectations: true,
});
runner.jasmine.DEFAULT_TIMEOUT_INTERVAL = 60_000;
runner.addReporter({
  specDone: ({ status }) => void counts[status in counts ? status : 'skipped']++,
  jasmineDone() {
    mkdirSync('.reports', { recursive: true });
    writeFileSync('.reports/node.json', JSON.stringify(counts));
  },
});
await runner.execute();
