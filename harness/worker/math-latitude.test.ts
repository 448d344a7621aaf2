import { expect, test } from '@jest/globals';
import { packageFile } from '../../support/package-root.js';
import { folderWith, fuzzIn } from '../../testing/java-project.js';
import { describeNeeding, hasJdk } from '../../testing/requirements.js';

const JAVA = `class Loan {
  static final double RATE = Math.exp(1);
  static int calls;
  static double grown(int n) { return 100 * Math.pow(1.004, n) + Math.sin(0); }
  static String both(int n) { return Math.log10(n) + " " + RATE; }
  static double wrong(int n) { return grown(n); }
  static int counted(int n) { return calls++ == 0 ? 0 : 1; }
}`;
const CONFIG = `import { Double, Math as M } from ${JSON.stringify(packageFile('dist/cjs/engine/index.js'))};
const inputs = [{ min: 1, max: 600 }];
const grown = (n) => 100 * M.pow(1.004, n);
export default { classpath: ['Loan.java'], methods: {
  'Loan.grown': { port: grown, inputs },
  'Loan.both': { port: (n) => Double.toString(M.log10(n)) + ' ' + Double.toString(M.exp(1)), inputs },
  'Loan.wrong': { port: (n) => M.nextUp(M.nextUp(M.nextUp(M.nextUp(grown(n))))), inputs },
  'Loan.counted': { port: () => 0, inputs },
} };`;

// Elsewhere HotSpot's pow and exp may be StrictMath's.
const describeOnX64 = process.arch === 'x64' ? describeNeeding('a JDK', hasJdk) : () => undefined;

describeOnX64("Math's latitude in a user's method", () => {
  test('is within spec and named, and excuses neither a wrong port nor a method with state', async () => {
    const { run, stdout } = await fuzzIn(folderWith({ 'Loan.java': JAVA, 'samebits.config.ts': CONFIG }));
    const [grown, both, wrong, counted] = run.ops;
    expect(grown).toMatchObject({ mismatches: 0, byMath: { cases: grown.withinSpec, functions: ['Math.pow'] } });
    expect(both).toMatchObject({ mismatches: 0, byMath: { functions: ['Math.exp', 'Math.log10'] } });
    expect([wrong.mismatches, wrong.withinSpec, counted.mismatches, counted.withinSpec]).toEqual([300, 0, 299, 0]);
    expect(stdout).toMatch(/Loan\.grown\(int\) differs in \d+ of 300 cases only because of Math\.pow[^]*NearestMath/);
  });
});
