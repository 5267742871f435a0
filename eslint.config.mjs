import css from '@eslint/css';
import eslint from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { floorApis } from './scripts/lint/floor-apis.mjs';
import { floorCss } from './scripts/lint/floor-css.mjs';
import { layers } from './scripts/lint/layers.mjs';

const library = 'projects/ngx-treelist';

function forbidImports(files, patterns) {
  return {
    files,
    ignores: ['**/*.spec.ts', '**/spec-support/**'],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

const noAngular = {
  regex: '^(@angular/|@ngrx/|rxjs|ngx-treelist$)',
  message: 'This layer is plain TypeScript.',
};
const onlyCore = { regex: '^ngx-treelist/(?!core$)', message: 'Imports point towards core.' };
const onlyCores = { ...onlyCore, regex: '^ngx-treelist/(?!(store-)?core$)' };
const noNgrx = {
  regex: '^@ngrx/',
  message: 'Only ngx-treelist/ngrx and ngx-treelist/signals may depend on NgRx.',
};
const byPackageName = {
  regex:
    '^(\\.\\./)+(projects|core|src|ngrx|signals|signal-forms|store-core|http|io|files|languages|testing)(/|$)',
  message: 'Import another entry point by its package name.',
};

export default defineConfig(
  { ignores: ['**/dist', '**/.angular', '.reports', '.data'] },
  { plugins: { local: { rules: { layers, 'floor-apis': floorApis, 'floor-css': floorCss } } } },
  { ...eslint.configs.recommended, ignores: ['**/*.css'] },
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended, typescript.configs.stylistic, angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
    rules: {
      // The six editing events keep the names that Telerik's users know.
      '@angular-eslint/no-output-on-prefix': 'off',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['**/*.spec.ts', '**/spec-support/**/*.ts', 'e2e/**/*.ts', 'released/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
    },
  },
  {
    // This page shows the library in an app made of NgModules.
    files: ['src/app/pages/minimal/*.ts'],
    rules: { '@angular-eslint/prefer-standalone': 'off' },
  },
  {
    // Signal inputs can take the standard ARIA names only through an alias.
    files: [`${library}/src/model/tree-list-inputs.ts`],
    rules: { '@angular-eslint/no-input-rename': 'off' },
  },
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
  {
    files: [`${library}/src/**/*.ts`],
    ignores: ['**/*.spec.ts', '**/spec-support/**'],
    rules: {
      'local/layers': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "AssignmentExpression[left.type='MemberExpression'][left.object.type!='ThisExpression'][right.type=/FunctionExpression$/]",
          message:
            "Join through an extension point or a token, instead of replacing another object's method.",
        },
      ],
    },
  },
  {
    files: [`${library}/**/*.ts`],
    ignores: ['**/*.spec.ts', '**/spec-support/**', `${library}/schematics/**`],
    languageOptions: {
      parserOptions: { project: `${library}/tsconfig.lint.json`, tsconfigRootDir: import.meta.dirname },
    },
    rules: { 'local/floor-apis': 'error', 'local/floor-css': 'error' },
  },
  {
    files: [`${library}/**/*.css`],
    plugins: { css },
    language: 'css/css',
    languageOptions: { tolerant: true },
    rules: { 'local/floor-css': 'error' },
  },
  forbidImports([`${library}/**/*.ts`], [onlyCore, noNgrx, byPackageName]),
  forbidImports([`${library}/{core,io}/**/*.ts`], [noAngular, onlyCore, byPackageName]),
  forbidImports(
    [`${library}/ngrx/**/*.ts`],
    [onlyCores, { ...noNgrx, regex: '^@ngrx/(?!(store|effects)$)' }, byPackageName],
  ),
  forbidImports(
    [`${library}/signals/**/*.ts`],
    [onlyCores, { ...noNgrx, regex: '^@ngrx/(?!signals$)' }, byPackageName],
  ),
  forbidImports(
    [`${library}/{files,schematics}/**/*.ts`],
    [{ ...onlyCore, regex: '^ngx-treelist/(?!(core|io)$)' }, noNgrx, byPackageName],
  ),
  forbidImports(['src/**/*.ts'], [{ ...byPackageName, regex: '/projects/' }]),
);
