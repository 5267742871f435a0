import type { RowPlan, SampleRow } from './list-plan';

/** The sample rows as the app holds them: flat, nested or with paths. */
export function sampleDataOf({ samples, shape, idField, linkField, label }: RowPlan): object[] {
  const childrenOf = (id: SampleRow['parentId']): SampleRow[] => samples.filter((row) => row.parentId === id);
  const nested = ({ id, values }: SampleRow): object => {
    const children = childrenOf(id).map(nested);
    return { [idField]: id, ...values, ...(children.length > 0 && { [linkField]: children }) };
  };
  const segmentOf = ({ values }: SampleRow): string => String(values[label.name] ?? '').replaceAll('/', '_');
  const pathOf = (row: SampleRow): string => {
    const own = segmentOf(row);
    const isUnique =
      own && childrenOf(row.parentId).every((other) => other === row || segmentOf(other) !== own);
    const segment = isUnique ? own : `${own} (${String(row.id).replaceAll('/', '_')})`.trim();
    const parent = samples.find(({ id }) => id === row.parentId);
    return parent ? `${pathOf(parent)}/${segment}` : segment;
  };

  if (shape === 'nested') return childrenOf(null).map(nested);
  const inOrder = (id: SampleRow['parentId']): SampleRow[] =>
    childrenOf(id).flatMap((row) => [row, ...inOrder(row.id)]);
  return inOrder(null).map((row) => ({
    [idField]: row.id,
    [linkField]: shape === 'path' ? pathOf(row) : row.parentId,
    ...row.values,
  }));
}
