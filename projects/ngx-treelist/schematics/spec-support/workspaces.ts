import { HostTree, type Tree } from '@angular-devkit/schematics';
import { SchematicTestRunner, UnitTestTree } from '@angular-devkit/schematics/testing/index.js';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../../scripts/run.mjs';
import { buildSchematics } from '../../../../scripts/schematics.mjs';

/** A folder inside the checkout, from which its packages can be found. It goes when the run ends. */
export function scratchFolder(): string {
  mkdirSync(join(root, '.reports'), { recursive: true });
  const folder = mkdtempSync(join(root, '.reports/schematics-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

const built = scratchFolder();
// With the readers bundled from their source, the specs need no build of the library.
await buildSchematics(built, { external: [] });

export const runner = new SchematicTestRunner('ngx-treelist', join(built, 'collection.json'));

/** What the last schematic logged. */
export const log: string[] = [];
runner.logger.subscribe(({ message }) => log.push(message));

export function angular(schematic: string, options: object, tree?: Tree): Promise<UnitTestTree> {
  return runner.runExternalSchematic('@schematics/angular', schematic, options, tree);
}

function copyOf(tree: Tree): UnitTestTree {
  const copy = new HostTree();
  tree.visit((path, entry) => copy.create(path, entry!.content));
  return new UnitTestTree(copy);
}

/** Runs one of ours, leaving `tree` as it is. */
export function run(schematic: string, options: object, tree: Tree): Promise<UnitTestTree> {
  log.length = 0;
  return runner.runSchematic(schematic, options, copyOf(tree));
}

const workspaces = new Map<string, Tree>();

/** Angular's schematics are slow, so each kind of workspace is generated once and every spec gets a copy. */
async function cachedWorkspace(key: string, generate: () => Promise<Tree>): Promise<UnitTestTree> {
  if (!workspaces.has(key)) workspaces.set(key, await generate());
  return copyOf(workspaces.get(key)!);
}

/** A workspace with the application `shop` at its root. */
export function newApp(options: object = {}): Promise<UnitTestTree> {
  return cachedWorkspace(JSON.stringify(options), async () => {
    const workspace = await angular('workspace', {
      name: 'shop',
      newProjectRoot: 'projects',
      version: '21.2.0',
    });
    return angular('application', { name: 'shop', projectRoot: '', ...options }, workspace);
  });
}

/** `newApp`, with the application `admin` and the library `shared` under projects/. */
export function newMonorepo(): Promise<UnitTestTree> {
  return cachedWorkspace('monorepo', async () => {
    const tree = await angular(
      'application',
      { name: 'admin', prefix: 'adm', style: 'scss' },
      await newApp(),
    );
    return angular('library', { name: 'shared' }, tree);
  });
}

export function edit(tree: Tree, path: string, from: string | RegExp, to: string): void {
  const text = tree.readText(path);
  if (text.search(typeof from === 'string' ? from.replace(/\W/g, '\\$&') : from) < 0) {
    throw new Error(`${path} lacks ${from}`);
  }
  tree.overwrite(path, text.replace(from, to));
}

export function contents(tree: UnitTestTree): Record<string, string> {
  return Object.fromEntries(tree.files.map((path) => [path, tree.readContent(path)]));
}

export function filesIn(tree: Tree, folder: string): string[] {
  return [...tree.getDir(folder).subfiles].sort();
}

export function dependencies(tree: Tree): Record<string, string> {
  return (tree.readJson('package.json') as any).dependencies;
}

let fileCount = 0;

/** Saves a file for `--from`, and gives its path. */
export function dataFile(content: string | Uint8Array): string {
  const path = join(built, `data-${++fileCount}`);
  writeFileSync(path, content);
  return path;
}
