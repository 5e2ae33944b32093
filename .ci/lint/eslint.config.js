// scripts/lint runs ESLint from the root of the checkout, so these patterns start there.
import js from '@eslint/js';
import globals from 'globals';

export default [
  js.configs.recommended,
  {
    rules: {
      'eqeqeq': 'error',
      'max-len': ['error', { code: 140 }],
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
  { files: ['src/**', 'tests/**'], languageOptions: { globals: globals.browser } },
  { ignores: ['src/**'], languageOptions: { globals: globals.nodeBuiltin } },
];
