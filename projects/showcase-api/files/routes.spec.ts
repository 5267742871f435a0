import { chmodSync, linkSync, mkdirSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildApp } from '../app';
import { tempFolder } from '../spec-support/sandbox';

describe('the file API', () => {
  let app, temp;
  const at = (path) => join(temp.path, path);
  const write = (path, text = '') => {
    mkdirSync(dirname(at(path)), { recursive: true });
    writeFileSync(at(path), text);
  };
  const get = (id) => app.inject({ url: '/api/files/children', query: { id } });
  const list = async (id) => (await get(id)).json();
  const namesIn = async (id) => (await list(id)).map((entry) => entry.name);

  beforeEach(() => {
    temp = tempFolder();
    write('root/docs/drafts/a.txt');
    write('root/docs/b.txt');
    write('root/file 10.txt', 'größe');
    write('root/file 2.txt');
    write('root-private/secret.txt');
    const fileRoots = ['root', 'missing', 'root/file 2.txt'].map(at);
    app = buildApp({ fileRoots, database: { folder: at('unused') } });
  });
  afterEach(async () => {
    await app.close();
    temp.remove();
  });

  it('lists the computer and its drives, and flags those that cannot be read', async () => {
    const computer = (await app.inject('/api/files')).json();
    expect([computer.kind, computer.contents]).toEqual(['computer', { folders: 3, files: 0 }]);
    expect(
      (await list(computer.id)).map(({ name, kind, contents, error }) => [name, kind, contents, error]),
    ).toEqual([
      ['root', 'drive', { folders: 1, files: 2 }, null],
      ['missing', 'drive', null, 'It does not exist.'],
      ['file 2.txt', 'drive', null, 'It is not a folder.'],
    ]);
  });

  it('lists folders first, with counts, sizes and dates', async () => {
    const modified = '2020-01-02T03:04:05.000Z';
    utimesSync(at('root/file 10.txt'), new Date(modified), new Date(modified));
    const [folder, two, ten] = await list('0');
    expect([folder.kind, folder.contents, two.name]).toEqual([
      'folder',
      { folders: 1, files: 1 },
      'file 2.txt',
    ]);
    expect(ten).toEqual(jasmine.objectContaining({ name: 'file 10.txt', kind: 'file', size: 7, modified }));
    expect(await namesIn(folder.id)).toEqual(['drafts', 'b.txt']);
  });

  it('opens folders with names in any script', async () => {
    const names = ['文書', 'مستندات', 'Документы', '📁', '100% #1 & a+b', '%2e%2e', '..dots'];
    for (const name of names) write(`root/docs/drafts/${name}/${name}.txt`);
    const folders = (await list('0/docs/drafts')).filter((entry) => entry.kind === 'folder');
    expect(folders.map((entry) => entry.name)).toEqual(jasmine.arrayWithExactContents(names));
    for (const { id, name } of folders) expect(await namesIn(id)).toEqual([`${name}.txt`]);
  });

  it('opens a folder whose name is not UTF-8', async () => {
    if (process.platform !== 'linux') return pending('Only Linux allows such names.');
    const path = Buffer.concat([Buffer.from(at('root/caf')), Buffer.from([0xe9])]);
    mkdirSync(path);
    writeFileSync(Buffer.concat([path, Buffer.from('/menu')]), '');
    expect(await namesIn((await list('0'))[0].id)).toEqual(['menu']);
  });

  it('lists a folder of 100,000 files', async () => {
    // Hard links are much quicker to make than files.
    for (let i = 0; i < 100_000; i++) {
      if (i % 1000) linkSync(at(`root/many/${i - (i % 1000)}`), at(`root/many/${i}`));
      else write(`root/many/${i}`, 'x');
    }
    const entries = await list('0/many');
    expect(entries.length).toBe(100_000);
    expect(entries.every(({ name, size }, i) => name === String(i) && size === 1)).toBeTrue();
  });

  it('flags a folder that it may not read', async () => {
    if (!process.geteuid) return pending('Needs POSIX permissions.');
    chmodSync(temp.path, 0o755);
    chmodSync(at('root/docs'), 0);
    await app.ready();
    // Permissions do not bind root.
    const isRoot = process.geteuid() === 0;
    if (isRoot) process.seteuid(65534);
    try {
      expect((await list('0'))[0].error).toBe('Permission is denied.');
      expect((await get('0/docs')).statusCode).toBe(403);
    } finally {
      if (isRoot) process.seteuid(0);
      chmodSync(at('root/docs'), 0o755);
    }
  });

  it('never leaves its roots by a path, however it is encoded', async () => {
    const ids = [
      '0/..',
      '0/../root-private',
      '0/docs/../../root-private',
      '0/%2e%2e/root-private',
      '0/%252e%252e/root-private',
      '0/..%2froot-private',
      '0/..\\root-private',
      '0/%c0%ae%c0%ae/root-private',
      '0/docs\0.txt',
      `0/${at('root-private')}`,
      at('root-private'),
      '3',
      '',
    ];
    for (const id of ids) {
      for (const reply of [await get(id), await app.inject(`/api/files/children?id=${id}`)]) {
        expect([400, 404]).withContext(id).toContain(reply.statusCode);
      }
    }
  });

  it('shows links but never follows them', async () => {
    symlinkSync(at('root-private'), at('root/docs/out'), 'junction');
    symlinkSync(at('root'), at('root/docs/up'), 'junction');
    const links = (await list('0/docs')).filter((entry) => entry.kind === 'link');
    expect(links.map(({ name, size, contents }) => [name, size, contents])).toEqual([
      ['out', null, null],
      ['up', null, null],
    ]);
    for (const id of ['0/docs/out', '0/docs/out/secret.txt', '0/docs/out/nothing', '0/docs/up/docs']) {
      expect(await list(id)).toEqual({ code: 'forbidden', message: 'Links are not followed.' });
    }
  });

  it('is read-only', async () => {
    for (const method of ['POST', 'PUT', 'PATCH', 'DELETE']) {
      expect((await app.inject({ method, url: '/api/files/children?id=0' })).statusCode).toBe(404);
    }
  });
});
