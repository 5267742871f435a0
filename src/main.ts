import { provideBrowserGlobalErrorListeners } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideRouter,
  withComponentInputBinding,
  withHashLocation,
  withInMemoryScrolling,
} from '@angular/router';
import { routes } from './app/routes';
import { Shell } from './app/shell/shell';
import { IS_STATIC_SITE } from './app/shell/static-site';
import { provideShowcaseStore } from './app/store';

bootstrapApplication(Shell, {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideRouter(
      routes,
      withComponentInputBinding(),
      withInMemoryScrolling({ scrollPositionRestoration: 'enabled' }),
      // A static host cannot rewrite addresses, so there the page is kept in the hash.
      ...(IS_STATIC_SITE ? [withHashLocation()] : []),
    ),
    provideShowcaseStore(),
  ],
}).catch((error: unknown) => console.error(error));
