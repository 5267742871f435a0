import { generate, parse, walk } from '@eslint/css-tree';
import { browsersWithout, compatData, floorProblem } from './browser-floor.mjs';

const { properties, selectors, types, 'at-rules': atRules } = compatData.css;
const functionGroups = [types, types.color, types.image, types.gradient, types['basic-shape']];

/** What may be used without a fallback, and why. */
const ALLOWED = new Set([
  // The build adds the prefix.
  ...['user-select', 'mask', 'print-color-adjust'],
  // A browser without these does nothing that they would have to change.
  ...['cursor', 'resize', 'forced-color-adjust', 'overflow-anchor', 'scrollbar-color'],
  // Only Firefox 112 lacks it, and loses a tint. The colours that carry a meaning have fallbacks in tokens.css.
  'color-mix()',
]);

/** The name of what a node uses, and its entry in the compatibility data. */
function featureOf(node, { declaration, rule }) {
  switch (node.type) {
    case 'Atrule':
      return [`@${node.name}`, atRules[node.name]];
    case 'Rule':
      return rule ? ['Nesting', selectors.nesting] : [];
    case 'PseudoClassSelector':
    case 'PseudoElementSelector':
      return [`:${node.name}`, selectors[node.name]];
    case 'Declaration':
      return [node.property, properties[node.property]];
    case 'Identifier':
      // A property that is too new is reported by itself, or allowed with all its values.
      if (!declaration || ALLOWED.has(declaration.property)) return [];
      if (browsersWithout(properties[declaration.property]).length) return [];
      return [`${declaration.property}: ${node.name}`, properties[declaration.property]?.[node.name]];
    case 'Function':
      return [`${node.name}()`, functionGroups.find((group) => group[node.name])?.[node.name]];
    case 'Dimension':
      return [`The unit ${node.unit}`, types.length[node.unit]];
    default:
      return [];
  }
}

/** What a style sheet uses beyond the floor, outside a `@supports` that asks for it. */
export function cssProblems(text) {
  const problems = [];
  const guards = [];
  const isGuard = (node) => node.type === 'Atrule' && node.name === 'supports';
  walk(parse(text, { positions: true, parseCustomProperty: true }), {
    enter(node) {
      if (isGuard(node)) guards.push(generate(node.prelude));
      if (this.atrulePrelude && isGuard(this.atrule)) return;
      const [name, feature] = featureOf(node, this);
      const word = node.property ?? node.unit ?? node.name ?? '&';
      const isGuarded = guards.some((guard) => !guard.startsWith('not') && guard.includes(word));
      const message = !isGuarded && !ALLOWED.has(name) && floorProblem(name, feature);
      if (message) problems.push({ message, offset: node.loc.start.offset });
    },
    leave: (node) => void (isGuard(node) && guards.pop()),
  });
  return problems;
}

/** The pseudo-classes beyond the floor in a string, with which `matches` and `querySelector` would throw. */
export function selectorProblems(text) {
  return [...text.matchAll(/:([a-z-]+)/g)]
    .map(({ 1: name, index }) => ({ message: floorProblem(`:${name}`, selectors[name]), offset: index }))
    .filter(({ message }) => message);
}

/** An ESLint rule for CSS files, and for the `styles` and the selectors in TypeScript. */
export const floorCss = {
  create(context) {
    const { sourceCode } = context;
    const report = (problems, start) => {
      for (const { message, offset } of problems) {
        const at = sourceCode.getLocFromIndex(start + offset);
        context.report({ loc: { start: at, end: at }, message });
      }
    };
    return {
      StyleSheet: () => report(cssProblems(sourceCode.text), 0),
      'Literal[raw=/^["\']/], TemplateElement'(node) {
        const isStyles = sourceCode
          .getAncestors(node)
          .some(
            ({ type, key }, at, all) =>
              key?.name === 'styles' && type === 'Property' && all[at - 3]?.type === 'Decorator',
          );
        const text = node.value.raw ?? node.value;
        report((isStyles ? cssProblems : selectorProblems)(text), node.range[0] + 1);
      },
    };
  },
};
