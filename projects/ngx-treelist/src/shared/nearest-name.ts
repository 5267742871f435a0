/** The name that a misspelt one was probably meant to be. */
export function nearestName(misspelt: string, names: Iterable<string>): string | undefined {
  const simplify = (name: string): string => name.toLowerCase().replace(/[_-]/g, '');
  const ranked = [...names]
    .map((name) => ({ name, distance: editDistance(simplify(misspelt), simplify(name)) }))
    .sort((a, b) => a.distance - b.distance);
  return ranked.find(({ distance }) => distance <= Math.min(2, misspelt.length / 4))?.name;
}

/** How many letters have to be added, removed, replaced or swapped with their neighbour. */
function editDistance(a: string, b: string): number {
  const costs = [Array.from({ length: b.length + 1 }, (_, at) => at)];
  for (let i = 1; i <= a.length; i++) {
    costs[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      costs[i][j] = Math.min(
        costs[i - 1][j] + 1,
        costs[i][j - 1] + 1,
        costs[i - 1][j - 1] + +(a[i - 1] !== b[j - 1]),
        isSwap ? costs[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return costs[a.length][b.length];
}
