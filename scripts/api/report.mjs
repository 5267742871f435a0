import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ts from 'typescript';
import { entryPoints } from '../entry-points.mjs';
import { root } from '../run.mjs';
import { trimTypes } from './trim-types.mjs';

const scratch = join(root, '.reports/api');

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
    .replace(/from '(ngx-treelist[/\w]*)'/g, (_, name) => `from './${name.replace('/', '-')}'`);
}

/** Each entry point's report by its path, from the built package. */
export function reports() {
  rmSync(scratch, { recursive: true, force: true });
  mkdirSync(scratch, { recursive: true });
  const built = dirname(entryPoints[0].types);
  for (const name of readdirSync(built).filter((name) => name.endsWith('.d.ts'))) {
    const text = withLocalImports(readFileSync(join(built, name), 'utf8'));
    writeFileSync(join(scratch, name), trimTypes(text, isOutOfReach));
  }
  return entryPoints.map((entry) => [`api/${entry.slug}.api.md`, reportOf(entry)]);
}

/** The compiler writes an inferred union in the order in which it met the members, which differs between builds. */
const LITERAL_UNION = /"[^"\n]*"( \| "[^"\n]*")+/g;

function reportOf({ name, slug, types }) {
  const file = join(scratch, basename(types));
  const silent = { default: { logLevel: 'none' } };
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
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
  Extractor.invoke(config, { localBuild: true, messageCallback: (message) => (message.handled = true) });
  // A doc comment that comes or goes is no change to the API.
  return readFileSync(join(scratch, `${slug}.api.md`), 'utf8')
    .replace(`"${slug}"`, `"${name}"`)
    .replace(LITERAL_UNION, (union) => union.split(' | ').sort().join(' | '))
    .replace(/^ *\/\/ (@public( \(undocumented\))?|\(undocumented\)|\(No @packageDocumentation.*)\n/gm, '');
}
