import type { EnvironmentProviders } from '@angular/core';
import { provideStore } from '@ngrx/store';

/** An empty root store with every runtime check that a zoneless app can have. Pages add their features. */
export function provideShowcaseStore(): EnvironmentProviders {
  return provideStore(
    {},
    {
      runtimeChecks: {
        strictStateImmutability: true,
        strictActionImmutability: true,
        strictStateSerializability: true,
        strictActionSerializability: true,
        strictActionTypeUniqueness: true,
      },
    },
  );
}
