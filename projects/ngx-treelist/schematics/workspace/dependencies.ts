import { chain, type Rule, SchematicsException, type Tree } from '@angular-devkit/schematics';
import { addDependency } from '@schematics/angular/utility';
import { peerDependencies } from '../../../../package.json';

type Manifest = Partial<Record<'dependencies' | 'devDependencies', Record<string, string>>>;

/** Adds whichever of the library's peers the workspace lacks, to match its Angular. */
export function addPeers(tree: Tree, { ngrx }: { ngrx: boolean }): Rule {
  const manifest = tree.readJson('/package.json') as Manifest;
  const listed = { ...manifest.devDependencies, ...manifest.dependencies };
  const matching = `^${angularMajor(tree, listed['@angular/core'])}.0.0`;
  // Angular's own packages must share one version, and so must NgRx's.
  const ngrxRange = listed['@ngrx/store'] ?? matching;
  const wanted = {
    '@angular/cdk': matching,
    '@angular/forms': listed['@angular/core'] ?? matching,
    ...(ngrx && { '@ngrx/store': ngrxRange, '@ngrx/effects': ngrxRange }),
  };
  const missing = Object.entries(wanted).filter(([name]) => !listed[name]);
  return chain(missing.map(([name, range]) => addDependency(name, range)));
}

function angularMajor(tree: Tree, range: string | undefined): string {
  const installed = '/node_modules/@angular/core/package.json';
  const version = tree.exists(installed) ? (tree.readJson(installed) as { version: string }).version : range;
  const major = version?.match(/\d+/)?.[0];
  const supported = peerDependencies['@angular/core'].match(/(?<=\^)\d+/g)!;
  if (major && supported.includes(major)) return major;
  throw new SchematicsException(
    `ngx-treelist needs Angular ${supported.join(' or ')}, and this workspace has ${version ?? 'none'}.`,
  );
}
