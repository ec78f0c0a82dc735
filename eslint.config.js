const js = require('@eslint/js');
const { defineConfig } = require('eslint/config');
const typescript = require('typescript-eslint');

const TESTS = ['simulator/tests/**', 'tools/tests/**'];

module.exports = defineConfig(
  { ignores: ['**/oh_modules/', '**/build/', '**/.*/'] },
  {
    files: ['**/*.{js,ts,mts}'],
    extends: [js.configs.recommended, typescript.configs.recommended],
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      curly: 'error',
      eqeqeq: 'error',
      'max-lines': ['error', 350],
      'no-warning-comments': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    // Tests carry no types, so only the source gets the rules that need them.
    files: ['{simulator,tools}/**/*.{ts,mts}'],
    ignores: TESTS,
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: {
      parserOptions: {
        tsconfigRootDir: __dirname,
        project: ['simulator/tsconfig.json', 'simulator/viewer/page/tsconfig.json'],
      },
    },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    // The platform rejects with bare numbers, plain objects and undefined, so its stand-ins must too.
    files: ['simulator/kits/**/*.ts'],
    rules: { '@typescript-eslint/prefer-promise-reject-errors': 'off' },
  },
  {
    // These run before any package is installed, as plain CommonJS. tsc checks their names and types.
    files: ['**/*.js'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { '@typescript-eslint/no-require-imports': 'off', 'no-undef': 'off' },
  },
);
