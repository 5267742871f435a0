import type { ImportHierarchy } from '../build/imported-tree';
import { fileError } from '../errors';
import { excerpt } from '../messages';
import { linkByCode } from './link-by-code';
import { indentOf, linkByDepth, linkByLevel } from './link-by-depth';
import { linkByParent } from './link-by-key';
import { linkByOutline } from './link-by-outline';
import { linkByLevels, linkByPath } from './link-by-path';
import type { LinkContext, Links } from './links';

export function link(hierarchy: ImportHierarchy, context: LinkContext): Promise<Links> {
  const { table } = context;
  switch (hierarchy.kind) {
    case 'none':
      return linkByDepth(context, () => undefined);
    case 'nesting':
      return linkByDepth(
        context,
        (record) => table.sheet.depths?.[table.rowIndexes[record]],
        hierarchy.parentsBelow,
      );
    case 'indent': {
      const column = table.column(hierarchy.column);
      return linkByDepth(context, (record) => indentOf(table, record, column));
    }
    case 'level':
      return linkByLevel(context, table.column(hierarchy.column));
    case 'outline':
      return linkByOutline(context, table.column(hierarchy.column));
    case 'code':
      return linkByCode(context, table.column(hierarchy.column));
    case 'parent': {
      const pairs = [hierarchy, ...(hierarchy.fallback ? [hierarchy.fallback] : [])].map((pair) => ({
        id: table.column(pair.id),
        parent: table.column(pair.parent),
      }));
      if (pairs.some(({ id, parent }) => id === parent)) throw fileError('option', 'idIsParent');
      return linkByParent(context, pairs);
    }
    case 'path': {
      if (!hierarchy.separator) throw fileError('option', 'noSeparator');
      const name = hierarchy.name === undefined ? undefined : table.column(hierarchy.name);
      return linkByPath(context, table.column(hierarchy.column), hierarchy.separator, name);
    }
    case 'levels':
      if (!hierarchy.columns.length) throw fileError('option', 'noLevels');
      return linkByLevels(
        context,
        hierarchy.columns.map((name, level) => {
          const code = hierarchy.codes?.[level];
          return { name: table.column(name), code: code ? table.column(code) : undefined };
        }),
        hierarchy.repeats,
      );
    default:
      throw fileError('option', 'noSuchKind', { text: excerpt((hierarchy as ImportHierarchy).kind) });
  }
}
