import { dirname, relative, resolve, sep } from 'node:path';
import { root } from '../run.mjs';

const source = resolve(root, 'projects/ngx-treelist/src');

/** From the bottom up. In the last two, each subfolder stands by itself. */
const LAYERS = ['shared', 'model', 'changes', 'viewport', 'editing', 'grid', 'features', 'components'];

/** The only imports between two features, or two components. */
export const LINKS = {
  'features/column-definitions': [
    'features/always-open',
    'features/cell-spans',
    'features/column-tools',
    'features/details',
    'features/filtering',
    'features/grouping',
    'features/lookup',
    'features/totals',
  ],
  'features/adding': ['features/ranges'],
  'features/bulk': ['features/ranges', 'features/selection'],
  'features/copying': ['features/adding', 'features/moving', 'features/ranges', 'features/selection'],
  'features/fill': ['features/ranges'],
  'features/grouping': ['features/ranges', 'features/selection'],
  'features/selection-rule': ['features/selection', 'features/server-mode'],
  'features/moving': ['features/selection'],
  'features/node-types': ['features/loading'],
  'features/mounts': ['features/loading', 'features/node-types', 'features/selection'],
  'components/tree-view': ['components/tree-list'],
  'components/explorer': ['components/tree-list', 'components/tree-view'],
};

/** Files directly in `src/` gather the package's exports, above every layer. */
function placeOf(path) {
  const [layer, ...rest] = relative(source, path).split(sep);
  if (!rest.length) return { folder: '.', rank: LAYERS.length };
  const rank = LAYERS.indexOf(layer);
  return { folder: rank >= LAYERS.indexOf('features') ? `${layer}/${rest[0]}` : layer, rank };
}

function leadsTo(from, to, links, seen = new Set()) {
  if (from === to) return true;
  return !seen.has(from) && (links[from] ?? []).some((next) => leadsTo(next, to, links, seen.add(from)));
}

/** What is wrong with a relative import in a file of the library, if anything. */
export function importProblem(file, specifier, links = LINKS) {
  const [from, to] = [placeOf(file), placeOf(resolve(dirname(file), specifier))];
  if (from.rank < 0 || to.rank < 0) return `Every folder belongs to a layer: ${LAYERS.join(', ')}.`;
  if (from.folder === to.folder || to.rank < from.rank) return undefined;
  if (to.rank > from.rank) return `${from.folder} may not import ${to.folder}, which lies above it.`;
  if (!links[from.folder]?.includes(to.folder))
    return `${from.folder} may not import ${to.folder}. Join through Extensions, or move the shared part down.`;
  return leadsTo(to.folder, from.folder, links)
    ? `${from.folder} and ${to.folder} import each other in a circle.`
    : undefined;
}

/** An ESLint rule. Imports of types count too. */
export const layers = {
  create: (context) => ({
    'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration'({ source: node }) {
      const message = node?.value?.startsWith('.') && importProblem(context.filename, node.value);
      if (message) context.report({ node, message });
    },
  }),
};
