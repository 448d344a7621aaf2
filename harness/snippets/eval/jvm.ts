// The JVM's half of `eval`. It is loaded only when it is wanted, which keeps `--no-jvm` instant.
import type { Jdk } from '../../../engine/core/jdk.js';
import { UserError } from '../../../support/user-error.js';
import { findJdk, NoJdkError, profileNotice, type InstalledJdk } from '../../../oracles/jvm/find-jdk.js';

export { SnippetJvm } from '../../../oracles/snippets/snippet-jvm.js';

/** The JDK to show beside the engine. Only one that `--java` names has to be there. */
export async function jdkBeside(home: string | undefined, followed?: Jdk): Promise<InstalledJdk | undefined> {
  try {
    const jdk = await findJdk(home);
    const notice =
      followed === undefined || followed === jdk.profile
        ? profileNotice(jdk)
        : `The engine follows JDK ${followed} and the JVM is JDK ${jdk.feature}, so their answers may differ.`;
    if (notice) console.error(notice);
    return jdk;
  } catch (error) {
    if (home !== undefined || !(error instanceof UserError)) throw error;
    const reason = error instanceof NoJdkError ? 'No JDK was found.' : error.message;
    console.error(`${reason} Only the engine answers.`);
    return undefined;
  }
}
