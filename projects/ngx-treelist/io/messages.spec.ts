import { importTree, translateFileMessage, TreeFileError } from './public-api';

describe('translateFileMessage', () => {
  it("says a problem in another language, and leaves the user's text as it is", async () => {
    const [problem] = (await importTree('id,parent\n1,\n2,1\n3,{row}$&')).problems;
    expect(translateFileMessage(problem, { noParentId: 'Aucune ligne « {text} ».' })).toBe(
      'Aucune ligne « {row}$& ».',
    );
    expect(translateFileMessage(problem, {})).toBe(problem.message);
  });

  it('says a refusal with its line, and writes numbers for the locale', async () => {
    const error = await importTree('a\n'.repeat(1300), { limits: { rows: 1200 } }).catch((reason) => reason);
    const texts = { tooManyRows: 'Mehr als {limit} Zeilen.', seeLine: 'Siehe Zeile {line}.' };
    expect(translateFileMessage(error, texts, 'de')).toBe('Mehr als 1.200 Zeilen. Siehe Zeile 1.202.');
  });

  it('passes on a message that has no id', () => {
    expect(translateFileMessage(new TreeFileError('option', 'Our own {text}'))).toBe('Our own {text}');
  });
});
