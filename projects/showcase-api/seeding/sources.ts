import { buildTerritories } from '@showcase/territories';

/** Rows with the ids 1 to `count`. A parent's id is lower than its children's, and 0 above a root. */
export interface SeedSource {
  count: number;
  parentOf(id: number): number;
  valuesOf(id: number): Record<string, unknown>;
}

export function territories(): SeedSource {
  const rows = buildTerritories();
  return {
    count: rows.length,
    parentOf: (id) => rows[id - 1].parentId ?? 0,
    valuesOf: (id) => ({ ...rows[id - 1] }),
  };
}

const FAN_OUT = 100;
const qualities = ['Amber', 'Birch', 'Cedar', 'Dune', 'Elm', 'Fern', 'Granite', 'Heather', 'Iron', 'Juniper'];
const places = ['Bay', 'Creek', 'Falls', 'Field', 'Harbour', 'Hill', 'Lake', 'Ridge', 'Valley', 'Wood'];

/**
 * Made-up places, the same on every run. Parents have 100 children, except that the last tenth of all rows
 * also goes under row 1: one sibling group grows with the table.
 */
export function generated(count: number): SeedSource {
  const lastNarrow = count - Math.floor(count / 10);
  return {
    count,
    parentOf: (id) => (id > lastNarrow ? 1 : Math.floor((id - 1) / FAN_OUT)),
    valuesOf(id) {
      const random = scramble(id);
      const place = `${qualities[random % 10]} ${places[Math.floor(random / 10) % 10]}`;
      return {
        name: id === 1 ? 'Wide group' : `${place} ${Math.floor(random / 100) % 1_000_000}`,
        kind: id <= FAN_OUT ? 'region' : 'subdivision',
        code: `G${id}`,
        population: random % 50_000,
        gdp: (random % 9973) * 100_000,
        literacy: id % 7 ? 60 + (random % 401) / 10 : null,
      };
    },
  };
}

function scramble(id: number): number {
  const mixed = Math.imul(id, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 0;
}
