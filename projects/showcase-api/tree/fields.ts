import { type Sql, sql, trusted } from '../database/sql';
import { Problem } from '../http/problem';

export interface Field {
  name: string;
  column: string;
  type: 'text' | 'integer' | 'number' | 'boolean' | 'date';
  required?: boolean;
  maxLength?: number;
  min?: number;
  max?: number;
  choices?: readonly string[];
}

/** The only names that a request can put into SQL. To serve other data, change these and the migrations. */
export const fields: readonly Field[] = [
  { name: 'name', column: 'name', type: 'text', required: true, maxLength: 200 },
  { name: 'kind', column: 'kind', type: 'text', choices: ['world', 'region', 'country', 'subdivision'] },
  { name: 'code', column: 'code', type: 'text', maxLength: 20 },
  { name: 'population', column: 'population', type: 'integer', min: 0, max: 1e11 },
  { name: 'gdp', column: 'gdp', type: 'number', min: 0, max: 1e18 },
  { name: 'literacy', column: 'literacy', type: 'number', min: 0, max: 100 },
  { name: 'language', column: 'language', type: 'text', maxLength: 100 },
  { name: 'unMember', column: 'un_member', type: 'boolean' },
  { name: 'reviewedOn', column: 'reviewed_on', type: 'date' },
];

/** The expression of the trigram index, which holds every text field. */
export const searchText = sql`search_text(n.name, n.kind, n.code, n.language)`;

const sqlTypes = { text: 'text', integer: 'bigint', number: 'float8', boolean: 'boolean', date: 'date' };

export function findField(name: string): Field | undefined {
  return fields.find((field) => field.name === name);
}

export function fieldNamed(name: string): Field {
  const field = findField(name);
  if (field) return field;
  const known = fields.map((field) => field.name).join(', ');
  throw new Problem('badRequest', `There is no field "${name}". The fields are ${known}.`);
}

/** The field's column. Every statement calls the row in question `n`. */
export function columnOf(field: Field): Sql {
  return trusted(`n.${field.column}`);
}

export function sqlTypeOf(field: Field): Sql {
  return trusted(sqlTypes[field.type]);
}
