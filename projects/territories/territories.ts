import containmentData from 'cldr-core/supplemental/territoryContainment.json';
import infoData from 'cldr-core/supplemental/territoryInfo.json';
import { iso31662 } from 'iso-3166';
import { REGION_NAMES } from './region-names';

export { territoryCredits, type DataCredit } from './credits';

export type TerritoryKind = 'world' | 'region' | 'country' | 'subdivision';

/** Only countries have figures, so a sum over any branch counts nobody twice. */
export interface Territory {
  id: number;
  parentId: number | null;
  name: string;
  /** `country` includes dependent territories. */
  kind: TerritoryKind;
  /** UN M49 for the world and regions, ISO 3166 below them. */
  code: string;
  population: number | null;
  /** US dollars at purchasing power parity. */
  gdp: number | null;
  /** Percent, from 0 to 100. */
  literacy: number | null;
  /** The official language that most people there speak. */
  language: string | null;
  unMember: boolean | null;
}

interface CountryInfo {
  _population: string;
  _gdp: string;
  _literacyPercent: string;
  languagePopulation?: Record<string, { _populationPercent: string; _officialStatus?: string }>;
}

const WORLD = '001';
const containment: Partial<Record<string, { _contains: string[] }>> =
  containmentData.supplemental.territoryContainment;
const countries: Partial<Record<string, CountryInfo>> = infoData.supplemental.territoryInfo;
const noFigures = { population: null, gdp: null, literacy: null, language: null, unMember: null };

/** The world, its regions, countries and subdivisions: fresh flat rows, each parent before its children. */
export function buildTerritories(): Territory[] {
  const countryNames = new Intl.DisplayNames('en', { type: 'region' });
  const languageNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  const unMembers = new Set(containment['UN']?._contains);
  const subdivisions = new Map<string, typeof iso31662>();
  for (const entry of iso31662) {
    subdivisions.set(entry.parent, [...(subdivisions.get(entry.parent) ?? []), entry]);
  }

  const rows: Territory[] = [];
  const add = (code: string, name: string, parentId: number | null): void => {
    const id = rows.length + 1;
    const country = countries[code];
    const language = country && mainLanguage(country);
    rows.push({
      id,
      parentId,
      name,
      kind: kindOf(code),
      code,
      ...(country
        ? {
            population: Number(country._population),
            gdp: Number(country._gdp),
            literacy: Number(country._literacyPercent),
            language: (language && languageNames.of(language)) ?? null,
            unMember: unMembers.has(code),
          }
        : noFigures),
    });
    const children =
      containment[code]?._contains.map((child) => ({
        code: child,
        name: REGION_NAMES[child] ?? countryNames.of(child) ?? child,
      })) ??
      subdivisions.get(code) ??
      [];
    children.sort((a, b) => a.name.localeCompare(b.name, 'en'));
    for (const child of children) add(child.code, child.name, id);
  };
  add(WORLD, 'World', null);
  return rows;
}

function kindOf(code: string): TerritoryKind {
  if (code === WORLD) return 'world';
  if (containment[code]) return 'region';
  return code.includes('-') ? 'subdivision' : 'country';
}

function mainLanguage({ languagePopulation = {} }: CountryInfo): string | undefined {
  return Object.entries(languagePopulation)
    .filter(([, { _officialStatus }]) => _officialStatus && _officialStatus !== 'official_regional')
    .sort(([, a], [, b]) => Number(b._populationPercent) - Number(a._populationPercent))
    .map(([tag]) => tag.split('_')[0])[0];
}
