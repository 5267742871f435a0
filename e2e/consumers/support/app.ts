import { expect, test } from '@playwright/test';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, scratch } from './run';
import { tarball } from './tarball';

/** A new Angular application, driven by the commands that its developer would type. */
export class App {
  private constructor(
    readonly folder: string,
    private readonly name: string,
    private readonly tools?: string,
  ) {}

  /** `library` is what to give `npm install`; by default the tarball. */
  static async create(name: string, { angular = 21, flags = '', library = '' } = {}): Promise<App> {
    const app = new App(join(scratch, name), name, angular > 21 ? await newerNode() : undefined);
    rmSync(app.folder, { recursive: true, force: true });
    const ngNew = `ng new ${name} --defaults --skip-git --skip-install ${flags}`;
    await run(scratch, `npx --yes --package @angular/cli@${angular} ${ngNew}`, app.tools);
    // A registry can have a release of the CLI before the builder's of the same number.
    app.edit('package.json', /("@angular\/(?:build|ssr)": "\^\d+\.\d+)\.\d+/g, '$1.0');
    const [source] = await Promise.all([library || tarball(), app.run('npm install')]);
    const output = await app.run(`npm install "${source}"`);
    expect(output.match(/npm warn.*ngx-treelist.*/g) ?? [], 'warnings about the library').toEqual([]);
    return app;
  }

  get browserFiles(): string {
    return join(this.folder, 'dist', this.name, 'browser');
  }

  run(command: string): Promise<string> {
    return run(this.folder, command, this.tools);
  }

  read(path: string): string {
    return readFileSync(join(this.folder, path), 'utf8');
  }

  write(path: string, content: string): void {
    writeFileSync(join(this.folder, path), content);
  }

  edit(path: string, from: string | RegExp, to: string): void {
    expect(this.read(path), path).toMatch(from);
    this.write(path, this.read(path).replace(from, to));
  }

  /** Puts generated components on the page, in place of the welcome text and its spec. */
  show(...names: string[]): void {
    this.write('src/app/app.html', names.map((name) => `<app-${name} />\n`).join(''));
    rmSync(join(this.folder, 'src/app/app.spec.ts'), { force: true });
    if (this.read('src/app/app.ts').includes('standalone: false')) return;

    const classes = names.map((name) => name[0].toUpperCase() + name.slice(1));
    const imports = names.map((name, at) => `import { ${classes[at]} } from './${name}/${name}';\n`);
    this.edit('src/app/app.ts', /(import .* from '(@angular\/router|\.\/.*)';\n)+/, imports.join(''));
    this.edit('src/app/app.ts', /imports: \[.*\]/, `imports: [${classes.join(', ')}]`);
  }

  /** Builds, prints the size and gives the output. The only warning allowed is that of a new app's size budget. */
  async build(flags = ''): Promise<string> {
    const output = await this.run(`npm run build -- ${flags}`);
    expect(output.match(/WARNING.*/g)?.filter((line) => !line.includes('bundle initial')) ?? []).toEqual([]);
    const [core, size] = [
      this.read('node_modules/@angular/core/package.json'),
      /Initial total.*/.exec(output),
    ];
    console.log(
      `  ${test.info().title}: Angular ${JSON.parse(core).version}, ${size?.[0].replace(/\s+/g, ' ')}`,
    );
    return output;
  }

  /** The source files with code in what the page loads at first. It takes a build with `--stats-json`. */
  initialSources(): string[] {
    const { outputs } = JSON.parse(this.read(`dist/${this.name}/stats.json`));
    const chunks = new Set(this.read(`dist/${this.name}/browser/index.html`).match(/[\w-]+\.js\b/g));
    for (const chunk of chunks) {
      for (const { path, kind } of outputs[chunk].imports) if (kind === 'import-statement') chunks.add(path);
    }
    return [...chunks].flatMap((chunk) => Object.keys(outputs[chunk].inputs));
  }

  /** Those of the library's selectors whose components are in the production build. */
  bundled(selectors: string[]): string[] {
    const scripts = readdirSync(this.browserFiles).filter((name) => name.endsWith('.js'));
    const code = scripts.map((name) => readFileSync(join(this.browserFiles, name), 'utf8')).join();
    return selectors.filter((selector) => new RegExp(`selectors:\\[\\[["\`]${selector}["\`]\\]`).test(code));
  }

  async passesItsSpecs(flags = ''): Promise<void> {
    const output = await this.run(`npm test -- --no-watch ${flags}`);
    expect(output).toMatch(/Tests +[1-9]\d* passed|TOTAL: [1-9]\d* SUCCESS/);
    expect(output).not.toMatch(/ERROR|stderr/);
  }
}

/** Angular 22 needs a newer Node than the project does. The `node` package brings one. */
async function newerNode(): Promise<string> {
  const folder = join(scratch, 'node-24');
  mkdirSync(folder, { recursive: true });
  await run(folder, 'npm install --prefix . node@24');
  return join(folder, 'node_modules/.bin');
}
