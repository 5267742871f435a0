import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './run.mjs';

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** What apps may import, with its source file and its built types. `core` and `store-core` are shared between them, and are not public. */
export const entryPoints = Object.entries(manifest.exports)
  .filter(([path, { types }]) => types && !path.endsWith('core'))
  .map(([path, { types }]) => ({
    name: manifest.name + path.slice(1),
    slug: (manifest.name + path.slice(1)).replace('/', '-'),
    source: join(root, 'projects/ngx-treelist', path === '.' ? 'src' : path, 'public-api.ts'),
    types: join(root, types),
  }))
  .filter(({ source }) => existsSync(source));

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);

/** The workspace's options for TypeScript and Angular. */
export const compilerOptions = {
  ...ts.parseJsonConfigFileContent({ ...config, files: [] }, ts.sys, root).options,
  ...config.angularCompilerOptions,
  noEmit: true,
};

/** A module's exports as `{ name, symbol }`, without the `ɵ` names. */
export function publicExports(program, file) {
  const checker = program.getTypeChecker();
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .filter(({ name }) => !name.startsWith('ɵ'))
    .map((symbol) => ({
      name: symbol.name,
      symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    }));
}

/** The call of the first of these decorators that a class has. */
export function decoratorOf(declaration, names) {
  return (ts.canHaveDecorators(declaration) ? (ts.getDecorators(declaration) ?? []) : [])
    .map(({ expression }) => expression)
    .find((call) => names.includes(call.expression?.getText()));
}
