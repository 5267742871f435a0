// Makes a current browser behave like the oldest ones that are supported, all at once.
import { browsersWithout, compatData } from '../../../scripts/lint/browser-floor.mjs';

/** Renames newer CSS, which a style sheet then skips and `matches` refuses, and the `popover` attribute. */
export function withoutNewerSyntax(code: string): string {
  return code
    .replace(/\b(light-dark|color-mix)\(/g, 'no-$1(')
    .replace(/:(has\(|dir\(|popover-open)/g, ':no-$1')
    .replace(/"popover", "manual"/g, '"no-popover", "manual"');
}

/** A script that deletes each interface, method and property that a browser of the floor lacks. */
export function newerApiRemover(): string {
  const owners = Object.entries({ ...compatData.api, ...compatData.javascript.builtins });
  const paths = owners.flatMap(([owner, members]: [string, any]) => {
    const isNewer = (feature: unknown) => browsersWithout(feature).length > 0;
    if (isNewer(members)) return [['window', owner]];
    return Object.keys(members)
      .filter((member) => isNewer(members[member]))
      .map((member) => [owner === 'Window' ? 'window' : owner, member.replace(/_static$/, '')]);
  });
  return `for (const [owner, member] of ${JSON.stringify(paths)})
    for (const target of [window[owner], window[owner]?.prototype]) if (target) delete target[member];`;
}
