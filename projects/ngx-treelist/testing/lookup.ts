import { HarnessPredicate, parallel, TestElement } from '@angular/cdk/testing';

/** The first candidate with this name. If there is none, the error lists the names that there are. */
export async function findNamed<C>(
  kind: string,
  wanted: string | RegExp,
  candidates: readonly C[],
  nameOf: (candidate: C) => Promise<string>,
): Promise<C> {
  const names = await parallel(() => candidates.map(nameOf));
  for (const [at, name] of names.entries())
    if (await HarnessPredicate.stringMatches(name, wanted)) return candidates[at];
  const present = names.map((name) => `"${name}"`).join(', ') || 'none';
  const sought = typeof wanted === 'string' ? `"${wanted}"` : String(wanted);
  throw new Error(`Found no ${kind} ${sought}. Present: ${present}.`);
}

/** The text that a user would read, without that of decorations, command buttons and what `also` selects. */
export async function readableText(element: TestElement, ...also: string[]): Promise<string> {
  const exclude = ['[hidden]', '[aria-hidden="true"]', '[data-command]', ...also].join(', ');
  return (await element.text({ exclude })).replace(/[ \t\r\n]+/g, ' ');
}

export async function accessibleName(element: TestElement): Promise<string> {
  return (await element.getAttribute('aria-label')) ?? readableText(element);
}

export async function hasState(element: TestElement, attribute: `aria-${string}`): Promise<boolean> {
  return (await element.getAttribute(attribute)) === 'true';
}
