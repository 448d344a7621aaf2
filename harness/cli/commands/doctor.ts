import { UserError } from '../../../support/user-error.js';
import { compileOracle } from '../../../oracles/jvm/jvm-oracle.js';
import { findJdk, isOld, profileNotice } from '../../../oracles/jvm/find-jdk.js';
import { grouped } from '../../../support/quantities.js';
import { runSession } from '../../coordinator/session.js';
import { LocalExecutor } from '../../worker/local-executor.js';
import { openSides } from '../../targets/open-sides.js';
import { closeSides, type Setup } from '../../targets/sides.js';
import { samebitsVersion } from '../../../support/version.js';
import { Fuzzing } from '../../strategies/fuzzing.js';
import { defineCommand } from '../command.js';
import { flags } from '../flags.js';
import { jvmArgFlag } from '../side-flags.js';

const report = (subject: string, state: string): void => console.log(`${subject.padEnd(10)}${state}`);

/** A short real run through the JVM and the engine or, for an old JDK, a second JVM. */
async function trial(setup: Setup): Promise<string> {
  const sides = await openSides(setup);
  const other = setup.target === undefined ? 'the engine' : 'a second one';
  try {
    const ops = ['double+double', 'long/long', 'Double.toString(double)'];
    const { cases, findings } = await runSession(new LocalExecutor(sides), {
      command: 'fuzz',
      strategies: [new Fuzzing()],
      ops,
      seed: 'doctor',
      cases: 1000,
    });
    if (findings.length === 0) return `the JVM and ${other} agree on ${grouped(cases)} cases`;
    throw new UserError(`The JVM and ${other} differ on ${findings[0].java}. \`samebits fuzz\` gives a report.`);
  } finally {
    await closeSides(sides);
  }
}

export default defineCommand({
  flags: (parser) =>
    parser
      .options({ java: flags.java, ...jvmArgFlag })
      .example('$0 doctor', 'Check Node, the JDK and the compile cache')
      .example('$0 doctor --java /opt/jdk-21', 'Check another JDK'),

  async run({ java, jvmArg: jvmArgs }) {
    report('samebits', samebitsVersion());
    report('Node', `${process.version} on ${process.platform}-${process.arch}`);
    const jdk = await findJdk(java);
    report('JDK', `${jdk.version} at ${jdk.home}`);
    report(
      'Profile',
      isOld(jdk)
        ? 'none: ports and other JDKs can be compared with it, but not the engine'
        : (profileNotice(jdk) ?? `JDK ${jdk.profile}`),
    );
    report('Oracle', `compiled in ${(await compileOracle(jdk))[0]}`);
    report('Trial', await trial({ java, jvmArgs, target: isOld(jdk) ? `jvm:${jdk.home}` : undefined }));
    return 0;
  },
});
