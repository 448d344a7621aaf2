import { UserError } from '../../../support/user-error.js';
import { compileOracle } from '../../../oracles/jvm/jvm-oracle.js';
import { findJdk, profileNotice } from '../../../oracles/jvm/find-jdk.js';
import { grouped } from '../../../support/quantities.js';
import { runSession } from '../../coordinator/session.js';
import { LocalExecutor } from '../../worker/local-executor.js';
import { openSides } from '../../targets/open-sides.js';
import { closeSides } from '../../targets/sides.js';
import { samebitsVersion } from '../../../support/version.js';
import { Fuzzing } from '../../strategies/fuzzing.js';
import { defineCommand } from '../command.js';
import { flags } from '../flags.js';

const report = (subject: string, state: string): void => console.log(`${subject.padEnd(10)}${state}`);

/** A short real run through the JVM and the engine. */
async function trial(java: string | undefined): Promise<string> {
  const sides = await openSides({ java });
  try {
    const ops = ['double+double', 'long/long', 'Double.toString(double)'];
    const { cases, findings } = await runSession(new LocalExecutor(sides), {
      command: 'fuzz',
      strategies: [new Fuzzing()],
      ops,
      seed: 'doctor',
      cases: 1000,
    });
    if (findings.length === 0) return `the JVM and the engine agree on ${grouped(cases)} cases`;
    throw new UserError(`The JVM and the engine differ on ${findings[0].java}. \`samebits fuzz\` gives a report.`);
  } finally {
    await closeSides(sides);
  }
}

export default defineCommand({
  flags: (parser) =>
    parser
      .options({ java: flags.java })
      .example('$0 doctor', 'Check Node, the JDK and the compile cache')
      .example('$0 doctor --java /opt/jdk-21', 'Check another JDK'),

  async run({ java }) {
    report('samebits', samebitsVersion());
    report('Node', `${process.version} on ${process.platform}-${process.arch}`);
    const jdk = await findJdk(java);
    report('JDK', `${jdk.version} at ${jdk.home}`);
    report('Profile', profileNotice(jdk) ?? `JDK ${jdk.profile}`);
    report('Oracle', `compiled in ${(await compileOracle(jdk))[0]}`);
    report('Trial', await trial(java));
    return 0;
  },
});
