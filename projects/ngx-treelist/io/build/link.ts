import { quote, TreeFileError } from '../errors';
import type { ImportHierarchy } from './imported-tree';
import { indentOf, linkByDepth, linkByLevel } from './link-by-depth';
import { linkByOutline, linkByParent } from './link-by-key';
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
    case 'parent': {
      const [id, parent] = [table.column(hierarchy.id), table.column(hierarchy.parent)];
      if (id === parent)
        throw new TreeFileError('option', 'The id and the parent must be different columns.');
      return linkByParent(context, id, parent);
    }
    case 'path': {
      if (!hierarchy.separator) throw new TreeFileError('option', 'A path needs a separator.');
      const name = hierarchy.name === undefined ? undefined : table.column(hierarchy.name);
      return linkByPath(context, table.column(hierarchy.column), hierarchy.separator, name);
    }
    case 'levels':
      if (!hierarchy.columns.length) throw new TreeFileError('option', 'Choose at least one level column.');
      return linkByLevels(
        context,
        hierarchy.columns.map((name) => table.column(name)),
      );
    default:
      throw new TreeFileError(
        'option',
        `There is no hierarchy of kind ${quote((hierarchy as ImportHierarchy).kind)}.`,
      );
  }
}
