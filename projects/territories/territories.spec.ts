import { iso31661, iso31662 } from 'iso-3166';
import { readFileSync } from 'node:fs';
import { buildTerritories, territoryCredits } from './territories';

describe('territories', () => {
  const rows = buildTerritories();
  const find = (code) => rows.find((row) => row.code === code);
  const pathOf = (row) => (row ? [...pathOf(rows.find(({ id }) => id === row.parentId)), row.name] : []);

  it('is one tree, with each parent before its children', () => {
    expect(rows.filter((row) => row.parentId === null).map((row) => row.name)).toEqual(['World']);
    expect(rows.filter((row) => row.parentId >= row.id)).toEqual([]);
    expect(pathOf(find('CH-ZH'))).toEqual(['World', 'Europe', 'Western Europe', 'Switzerland', 'Zürich']);
  });

  it('holds every ISO country and subdivision once, each with a name', () => {
    const codes = new Set(rows.map((row) => row.code));
    expect(codes.size).toBe(rows.length);
    expect(iso31661.filter(({ alpha2 }) => !codes.has(alpha2))).toEqual([]);
    expect(rows.filter((row) => row.kind === 'subdivision').length).toBe(iso31662.length);
    expect(rows.filter((row) => !row.name || row.name === row.code)).toEqual([]);
  });

  it('has figures for countries only', () => {
    expect(find('BR')).toEqual(
      jasmine.objectContaining({ kind: 'country', language: 'Portuguese', unMember: true }),
    );
    expect(find('GL').unMember).toBeFalse();
    expect(rows.filter((row) => (row.kind === 'country') !== Number.isFinite(row.population))).toEqual([]);
  });

  it('gives each caller the same rows as new objects', () => {
    const again = buildTerritories();
    expect(again).toEqual(rows);
    expect(again[0]).not.toBe(rows[0]);
  });

  it('carries the licences of the installed packages', () => {
    const installed = ['cldr-core/LICENSE', 'iso-3166/license'].map((file) =>
      readFileSync(`node_modules/${file}`, 'utf8').trim(),
    );
    expect(territoryCredits.map((credit) => credit.licenceText)).toEqual(installed);
  });
});
