/** Whether this is the build for a static host, which has neither rewrite rules nor the reference server. */
export const IS_STATIC_SITE = document.querySelector('base')?.getAttribute('href') === './';
