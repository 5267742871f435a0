import { importTree, readTreeFile } from '../public-api';
import { valuesOf } from '../spec-support/trees';

/** There is no encoder for legacy encodings, so each letter is looked up among all one- and two-byte sequences. */
function encode(text: string, encoding: string): Uint8Array {
  const sequences = new Map<string, number[]>();
  const decoder = new TextDecoder(encoding);
  for (let code = 0xfefe; code > 0; code = code === 0x8100 ? 0xff : code - 1) {
    const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
    sequences.set(decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode(), bytes);
  }
  return Uint8Array.from([...text].flatMap((letter) => sequences.get(letter)!));
}

describe('legacy encodings', () => {
  const fileOf = (names: string[], encoding: string) =>
    encode(`id,name\n${names.map((name, at) => `${at + 1},${name}`).join('\n')}`, encoding);
  const files: [string, string[]][] = [
    ['windows-1251', ['Инструменты', 'Молотки и пилы', 'Краска для стен']],
    ['koi8-r', ['Инструменты', 'Молотки и пилы', 'Краска для стен']],
    ['windows-1250', ['Nářadí', 'Kladiva a šrouby', 'Žlutá barva na zeď']],
    ['windows-1250', ['Narzędzia', 'Młotki i śruby', 'Farba ścienna żółta']],
    ['shift_jis', ['工具', 'ハンマーとのこぎり', '壁の塗料']],
    ['shift_jis', ['ハンマー', 'ドリル', 'ペンキ']],
    ['gb18030', ['工具', '锤子和锯子', '墙面油漆']],
    ['big5', ['工具', '錘子和鋸子', '牆面油漆']],
    ['euc-kr', ['공구', '망치와 톱', '벽 페인트']],
    ['windows-1252', ['Größe', 'Schlüssel', 'Sägeblätter']],
    ['windows-1252', ['São Paulo', 'Niño', 'Åre', 'Crème']],
  ];
  for (const [encoding, names] of files) {
    it(`reads ${names[1]} in ${encoding}, and says what it assumed`, async () => {
      const tree = await importTree(fileOf(names, encoding));
      expect([valuesOf(tree, 'name'), tree.problems.map(({ params }) => params)]).toEqual([
        names,
        [{ encoding }],
      ]);
    });
  }

  it('finds the letters that tell far down a file', async () => {
    const names = [...Array(3000).fill('plain text'), ...files[0][1]];
    expect((await readTreeFile(fileOf(names, 'windows-1251'))).encoding).toBe('windows-1251');
  });

  it('offers each likely reading when there is too little to go by, and none when there is enough', async () => {
    const { encodingCandidates } = await readTreeFile(fileOf(['Ręka'], 'windows-1250'));
    expect(encodingCandidates![0]).toEqual({ encoding: 'windows-1252', sample: 'Rêka' });
    expect(encodingCandidates!.map(({ sample }) => sample)).toContain('Ręka');
    expect((await readTreeFile(fileOf(files[4][1], 'shift_jis'))).encodingCandidates).toBeUndefined();
  });
});
