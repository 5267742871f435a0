// Asks MDN's compatibility data what the oldest supported browsers lack. The ready-made lint rules take a Baseline
// year instead of versions, or do not see methods of instances, custom properties and selectors in strings.
import { createRequire } from 'node:module';

export const compatData = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** The oldest browsers that Angular 21 supports. */
const FLOOR = { chrome: 111, firefox: 112, safari: 16.4, safari_ios: 16.4 };

function isSupported(statements, version) {
  return [statements]
    .flat()
    .some(
      ({ version_added: added, version_removed: removed, flags, prefix, alternative_name: otherName }) =>
        !(flags || prefix || otherName) &&
        parseFloat(String(added).replace('≤', '')) <= version &&
        !(parseFloat(removed) <= version),
    );
}

/** The browsers of the floor that lack a feature, which is an entry of `compatData` or undefined. */
export function browsersWithout(feature) {
  const support = feature?.__compat?.support;
  return Object.entries(FLOOR)
    .filter(([browser, version]) => support?.[browser] && !isSupported(support[browser], version))
    .map(([browser, version]) => `${compatData.browsers[browser].name} ${version}`);
}

/** What to report of a feature, if a browser of the floor lacks it. */
export function floorProblem(name, feature) {
  const browsers = browsersWithout(feature);
  return browsers.length ? `${name} is missing from ${browsers.join(', ')}.` : undefined;
}
