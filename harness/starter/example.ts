import { listLiteral } from './script-names.js';

export const EXAMPLE_JAVA = 'samebits-starter/Tax.java';

/** What `samebits init` writes, by path. `classpath` is that of the project around it. */
export const exampleFiles = (classpath: readonly string[] = []): Readonly<Record<string, string>> => ({
  'samebits.config.ts': `import { defineConfig } from 'samebits/config';
import { vat } from './samebits-starter/tax.js';

export default defineConfig({
  name: 'my-port',
  // Folders, jars and .java files.
  classpath: ${listLiteral([EXAMPLE_JAVA, ...classpath])},
  methods: {
    'com.acme.Tax.vat(long,int)': {
      port: vat,
      // A range, a fast-check arbitrary or undefined for each parameter.
      inputs: [undefined, { min: 0, max: 100 }],
    },
  },
});
`,
  [EXAMPLE_JAVA]: `package com.acme;

public final class Tax {
  public static long vat(long cents, int percent) {
    return (cents * percent + 50) / 100;
  }
}
`,
  'samebits-starter/tax.ts': `// Java's long wraps at 64 bits. Take BigInt.asIntN away, and samebits shows an input that needs it.
export function vat(cents: bigint, percent: number): bigint {
  return BigInt.asIntN(64, cents * BigInt(percent) + 50n) / 100n;
}
`,
});
