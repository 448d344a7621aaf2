import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const tests = ['**/*.test.{ts,tsx}', '**/testing/**', '**/fixtures/**'];
const recordings = { regex: '^(\\.\\./)+corpus/', message: 'The engine never reads recorded answers.' };
const childProcess = { regex: '^(node:)?child_process$', message: 'Start processes with execa.' };
const layer = (files, ...patterns) => ({
  files: [files],
  ignores: tests,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

// JavaScript runtimes disagree on these, so the engine computes its own.
const approximated =
  'acos acosh asin asinh atan atanh atan2 cbrt cos cosh exp expm1 hypot log log1p log10 log2 pow sin sinh tan tanh';

// How JDKs differ is said once, by name.
const version = '/^#?(jdk|feature|profile)$|Jdk$/';
const namesVersion = (side) => `[${side}.name=${version}], [${side}.property.name=${version}]`;
const versionComparisons = [
  `BinaryExpression[operator=/^([!=]==|[<>]=?)$/]:matches(${namesVersion('left')})[right.value>0]`,
  `BinaryExpression[operator=/^([!=]==|[<>]=?)$/]:matches(${namesVersion('right')})[left.value>0]`,
  `SwitchStatement:matches(${namesVersion('discriminant')})`,
].map((selector) => ({ selector, message: 'Name the difference in engine/core/behaviours.ts, and ask for it there.' }));

export default tseslint.config(
  { ignores: ['dist', 'samebits-report'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      // Java's overloads are kept apart, each with its own doc comment.
      '@typescript-eslint/unified-signatures': 'off',
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-syntax': ['error', ...versionComparisons],
    },
  },
  {
    // A helper that declares operations keeps their ids as literal types only if its result is inferred.
    files: ['engine/catalogue/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': 'off' },
  },
  layer('{harness,oracles,reports,storage,values,support}/**', childProcess),
  layer('engine/**', recordings, {
    regex: '^[^.]',
    message: 'The engine has no dependencies.',
  }),
  layer('engine/snippets/**', recordings, {
    regex: '^(?!@lezer/)[^.]',
    message: 'The snippet evaluator depends on its parser alone.',
  }),
  {
    files: ['engine/**'],
    ignores: tests,
    rules: {
      'no-restricted-globals': ['error', 'Intl', 'process', 'Buffer', 'require', 'eval'],
      'no-restricted-properties': [
        'error',
        ...approximated.split(' ').map((property) => ({ object: 'Math', property })),
        { property: 'toLocaleString' },
      ],
      'no-restricted-syntax': [
        'error',
        ...versionComparisons,
        {
          selector:
            "BinaryExpression[operator='**']:not([left.bigint]):not([right.bigint]):not([right.callee.name='BigInt'])",
          message: '** on numbers is approximated. Use a literal or powerOfTwo.',
        },
      ],
    },
  },
  { files: ['engine/core/behaviours.ts'], rules: { 'no-restricted-syntax': 'off' } },
);
