import { flatShape } from './flat-shape';
import { nestedShape } from './nested-shape';
import { pathShape } from './path-shape';
import { Shape, TreeFields } from './shape';

export function shapeOf<T>(fields: TreeFields): Shape<T> {
  const { idField, childrenField, parentIdField, pathField, pathSeparator } = fields;
  const given = (['childrenField', 'parentIdField', 'pathField'] as const).filter((name) => fields[name]);
  if (given.length > 1) {
    throw new Error(`"${given.join('" and "')}" are both set. Keep the one that describes your data.`);
  }
  if (childrenField) return nestedShape(idField, childrenField);
  if (pathField) return pathShape(idField, pathField, pathSeparator || '/');
  return flatShape(idField, parentIdField);
}
