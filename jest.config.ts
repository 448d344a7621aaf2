import type { Config } from 'jest';

const config: Config = {
  roots: ['support', 'engine', 'values', 'storage', 'oracles', 'reports', 'harness', 'scripts'].map(
    (folder) => `<rootDir>/${folder}`,
  ),
  testMatch: ['**/*.test.ts', '**/*.test.tsx'],
  testPathIgnorePatterns: ['/fixtures/'],
  extensionsToTreatAsEsm: ['.ts', '.tsx'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.tsx?$': '<rootDir>/scripts/jest/transform.js' },
  testEnvironment: '<rootDir>/scripts/jest/environment.js',
  testSequencer: '<rootDir>/scripts/jest/sequencer.js',
  maxWorkers: '100%',
  // Many tests start JVMs; this bounds a hang, and is not a speed check.
  testTimeout: 180_000,
};

export default config;
