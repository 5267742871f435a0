import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ts from 'typescript';
import { entryPoints } from '../entry-points.mjs';
import { root } from '../run.mjs';
import { trimTypes } from './trim-types.mjs';

const scratch = join(root, '.reports/api');

const WARN = { logLevel: 'warning', addToApiReportFile: false };
const OFF = { logLevel: 'none' };
const MESSAGES = {
  compilerMessageReporting: { default: WARN },
  tsdocMessageReporting: { default: WARN },
  extractorMessageReporting: {
    default: WARN,
    // There are no alpha or beta names: whatever is exported without `ɵ` is public.
    'ae-missing-release-tag': OFF,
    // It sees one entry point at a time, and so would report each type that another one exports. The reference's check
    // finds the types that none exports.
    'ae-forgotten-export': OFF,
    // It would ask for comments on lifecycle hooks and on what Angular's compiler adds. The reference's check asks for
    // one on everything that an app can use.
    'ae-undocumented': OFF,
  },
};

/** `@interface` is TypeDoc's tag for a type alias whose properties it should list. */
const TSDOC = {
  $schema: 'https://developer.microsoft.com/json-schemas/tsdoc/v0/tsdoc.schema.json',
  extends: ['@microsoft/api-extractor/extends/tsdoc-base.json'],
  tagDefinitions: [{ tagName: '@interface', syntaxKind: 'modifier' }],
  supportForTags: { '@interface': true },
};

/** What an app cannot use, or may not count on. A component's protected members are there for its template. */
function isOutOfReach(node) {
  const name = node.name?.getText() ?? '';
  if (ts.isExportSpecifier(node)) return name.startsWith('ɵ');
  const isHidden = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return !!isHidden || ['ɵfac', 'ɵinj', 'ɵprov'].includes(name);
}

/** Points the package's imports of itself at the trimmed copies, so that a report spells out the types that it uses. */
function withLocalImports(text) {
  // A namespace would bring all of its entry point into the report.
  return text
    .replace(/^import \* as ngx_treelist\w* from .*$/gm, '')
    .replace(/\b(ngx_treelist\w*)\./g, (_, namespace) => `import('./${namespace.replaceAll('_', '-')}').`)
    .replace(/from '(ngx-treelist[-/\w]*)'/g, (_, name) => `from './${name.replace('/', '-')}'`);
}

/** Each entry point's report by its path, from the built package, and API Extractor's warnings and errors. */
export function reports() {
  rmSync(scratch, { recursive: true, force: true });
  mkdirSync(scratch, { recursive: true });
  // A tsdoc.json is read only from a folder that has a package.json.
  writeFileSync(join(scratch, 'package.json'), JSON.stringify({ name: 'api-reports', type: 'module' }));
  writeFileSync(join(scratch, 'tsdoc.json'), JSON.stringify(TSDOC));
  const built = dirname(entryPoints[0].types);
  for (const name of readdirSync(built).filter((name) => name.endsWith('.d.ts'))) {
    const text = withLocalImports(readFileSync(join(built, name), 'utf8'));
    writeFileSync(join(scratch, name), trimTypes(text, isOutOfReach));
  }
  const problems = new Set();
  const files = entryPoints.map((entry) => [`api/${entry.slug}.api.md`, reportOf(entry, problems)]);
  return { files, problems: [...problems] };
}

/** The compiler writes an inferred union in the order in which it met the members, which differs between builds. */
const LITERAL_UNION = /"[^"\n]*"( \| "[^"\n]*")+/g;

function reportOf({ name, slug, types }, problems) {
  const file = join(scratch, basename(types));
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(scratch, 'package.json'),
    packageJson: { name: slug, version: '0.0.0' },
    configObject: {
      projectFolder: scratch,
      mainEntryPointFilePath: file,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [file],
          compilerOptions: { strict: true, target: 'ES2022', module: 'preserve', types: [] },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: slug,
        reportFolder: scratch,
        reportTempFolder: join(scratch, 'temp'),
        includeForgottenExports: true,
      },
      messages: MESSAGES,
    },
  });
  const messageCallback = (message) => {
    message.handled = true;
    // This one only says that the scratch copy of the report is new.
    if (message.messageId === 'console-api-report-created') return;
    if (['warning', 'error'].includes(message.logLevel))
      problems.add(message.formatMessageWithLocation(root));
  };
  Extractor.invoke(config, { localBuild: true, messageCallback });
  // A doc comment that comes or goes is no change to the API.
  return readFileSync(join(scratch, `${slug}.api.md`), 'utf8')
    .replace(`"${slug}"`, `"${name}"`)
    .replace(LITERAL_UNION, (union) => union.split(' | ').sort().join(' | '))
    .replace(/^ *\/\/ (@public( \(undocumented\))?|\(undocumented\)|\(No @packageDocumentation.*)\n/gm, '');
}
