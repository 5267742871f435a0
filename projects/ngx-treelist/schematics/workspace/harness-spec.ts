import { code, type Part } from '../code';
import type { Placement } from './placement';

export const HARNESS_IMPORTS = [
  "import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';",
  "import { TestBed } from '@angular/core/testing';",
];

interface Suite {
  /** The variable that holds the harness, and its class. */
  readonly harness: readonly [string, string];
  readonly setUp?: Part;
  readonly helpers?: readonly (string | false)[];
  readonly tests: readonly (string | false)[];
}

/** A component's `describe`. Its tests keep to the matchers that Vitest, Jasmine and Jest share. */
export function suiteOf({ componentClass }: Placement, suite: Suite): string {
  const [variable, harness] = suite.harness;
  const paragraphs = (texts: readonly (string | false)[] = []): string => texts.filter(Boolean).join('\n\n');
  return code`
    describe('${componentClass}', () => {
      let ${variable}: ${harness};

      beforeEach(async () => {
        ${suite.setUp}
        const fixture = TestBed.createComponent(${componentClass});
        ${variable} = await TestbedHarnessEnvironment.loader(fixture).getHarness(${harness});
      });

      ${paragraphs(suite.helpers)}

      ${paragraphs(suite.tests)}
    });`;
}
