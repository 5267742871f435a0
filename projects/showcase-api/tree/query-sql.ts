import { join, type Sql, sql } from '../database/sql';
import { Problem } from '../http/problem';
import { columnOf, type Field, fieldNamed, fields, searchText, sqlTypeOf } from './fields';
import type { Comparison, Condition, Query } from './protocol';
import { isBlank, typeError } from './validation';

const comparisons: Record<Comparison, Sql> = {
  equals: sql`=`,
  notEquals: sql`is distinct from`,
  lessThan: sql`<`,
  lessOrEqual: sql`<=`,
  greaterThan: sql`>`,
  greaterOrEqual: sql`>=`,
};

/**
 * The test that row `n` must pass, if the query has any. `indexed` adds clauses that change no result but
 * let the trigram index find the rows; they pay when the whole table is searched.
 */
export function matchOf(query: Query, indexed = false): Sql | undefined {
  const tests = (query.filters ?? []).flatMap(({ field: name, logic, conditions }) => {
    const field = fieldNamed(name);
    const parts = conditions.filter(isComplete).map((condition) => {
      const { operator, value } = condition;
      const test = conditionOf(field, condition);
      const holdsValue =
        field.type === 'text' && ['contains', 'startsWith', 'endsWith', 'equals'].includes(operator);
      return indexed && holdsValue ? sql`(${containsText(searchText, value as string)} and ${test})` : test;
    });
    return parts.length ? [sql`(${join(parts, logic === 'or' ? ' or ' : ' and ')})`] : [];
  });

  const search = query.search?.trim();
  if (search) {
    const searched = query.searchFields?.map(fieldNamed) ?? fields;
    checkText('The search', search);
    const inFigures = searched.flatMap((field) => figureTests(field, search));
    // The index holds no figures. Digits have no case, which spares such a scan its dearest step.
    if (indexed && !inFigures.length) tests.push(containsText(searchText, search));
    const inTexts = searched
      .filter(({ type }) => type === 'text')
      .map((field) => (inFigures.length ? holds(columnOf(field), search) : showsText(field, search)));
    tests.push(sql`(${join([...inTexts, ...inFigures, sql`false`], ' or ')})`);
  }
  return tests.length ? sql`(${join(tests, ' and ')})` : undefined;
}

/** Whether a field of any type holds this text when written out. */
export function showsText(field: Field, text: string): Sql {
  checkText('The text', text);
  return containsText(fold(columnOf(field)), text);
}

/** Finds digits in a date as YYYY-MM-DD, and in a number however the user's locale groups it or marks its decimals. */
function figureTests(field: Field, search: string): Sql[] {
  if (field.type === 'date' && /^[\d-]+$/.test(search))
    return [holds(sql`to_char(${columnOf(field)}, 'YYYY-MM-DD')`, search)];
  if ((field.type !== 'integer' && field.type !== 'number') || !/^-?\d[\d\s.,'’]*$/.test(search)) return [];
  const ungrouped = search.replace(/[\s.,'’](?=\d{3}(?!\d))/g, '');
  const readings = new Set([search, ungrouped].map((reading) => reading.replace(',', '.')));
  // A large float would be written with an exponent.
  const written = field.type === 'integer' ? columnOf(field) : sql`${columnOf(field)}::numeric`;
  return [...readings].map((reading) => holds(written, reading));
}

function holds(value: Sql, text: string): Sql {
  return sql`${value}::text collate "C" like ${`%${literal(text)}%`}::text`;
}

/** A condition whose value is still empty in the filter's form filters nothing. */
function isComplete({ operator, value = null }: Condition): boolean {
  return operator === 'blank' || operator === 'notBlank' || !isBlank(value);
}

function conditionOf(field: Field, { operator, value }: Condition): Sql {
  const column = columnOf(field);
  // An integer field may be compared with 1.5.
  const type = field.type === 'integer' ? sql`float8` : sqlTypeOf(field);
  const check = (error: string | false | undefined): void => {
    if (error) throw new Problem('badRequest', `The value of "${field.name} ${operator}": ${error}`);
  };

  if (operator === 'blank') return sql`${column} is null`;
  if (operator === 'notBlank') return sql`${column} is not null`;
  if (operator === 'in') {
    check(!Array.isArray(value) && 'Must be an array.');
    const listed = value as unknown[];
    const filled = listed.filter((item) => !isBlank(item));
    for (const item of filled) check(typeError(field.type, item));
    const test = sql`${column} = any(${filled}::${type}[])`;
    return filled.length < listed.length ? sql`(${test} or ${column} is null)` : test;
  }

  if (!(operator in comparisons) && field.type !== 'text') {
    throw new Problem('badRequest', `"${operator}" is for text, which "${field.name}" is not.`);
  }
  check(typeError(field.type, value));
  switch (operator) {
    case 'contains':
      return containsText(fold(column), value as string);
    case 'notContains':
      return sql`(${containsText(fold(column), value as string)}) is not true`;
    case 'startsWith':
      return sql`${fold(column)} like ${fold(`${literal(value as string)}%`)}`;
    case 'endsWith':
      return sql`${fold(column)} like ${fold(`%${literal(value as string)}`)}`;
    default: {
      if (field.type !== 'text') return sql`${column} ${comparisons[operator]} ${value}::${type}`;
      // Accents have their place in the order.
      const simplify = operator === 'equals' || operator === 'notEquals' ? fold : lower;
      return sql`${simplify(column)} ${comparisons[operator]} ${simplify(value as string)}`;
    }
  }
}

function containsText(folded: Sql, text: string): Sql {
  return sql`${folded} like ${fold(`%${literal(text)}%`)}`;
}

/** Without case or accents, as the trigram index holds it. */
function fold(text: Sql | string): Sql {
  return sql`fold_text(${text}::text collate natural_order)`;
}

/** By Unicode's rules, whatever the database's locale. */
function lower(text: Sql | string): Sql {
  return sql`lower(${text}::text collate natural_order)`;
}

function literal(text: string): string {
  return text.replace(/[\\%_]/g, '\\$&');
}

function checkText(what: string, text: string): void {
  const error = typeError('text', text);
  if (error) throw new Problem('badRequest', `${what}: ${error}`);
}
