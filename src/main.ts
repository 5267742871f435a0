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
import { provideShowcaseStore } from './app/store';

// A static host cannot rewrite addresses, so the site that is built for one keeps the page in the hash.
const isStaticSite = document.querySelector('base')?.getAttribute('href') === './';

bootstrapApplication(Shell, {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideRouter(
      routes,
      withComponentInputBinding(),
      withInMemoryScrolling({ scrollPositionRestoration: 'top' }),
      ...(isStaticSite ? [withHashLocation()] : []),
    ),
    provideShowcaseStore(),
  ],
}).catch((error: unknown) => console.error(error));
