// Holds the catalogue against the running JDK's own list of members. Set JAVA_HOME to check another JDK.
import { beforeAll, expect, test } from '@jest/globals';
import { execa } from 'execa';
import { classes, constants, isSubclass, operations } from '../../../engine/catalogue/index.js';
import { packageFile } from '../../../support/package-root.js';
import { describeWithJdk } from '../../../testing/requirements.js';
import { findJdk, type InstalledJdk } from '../find-jdk.js';
import { javaEnvironment } from '../java-environment.js';
import { carriers, exclusions, laterExclusions, numericParts } from './fixtures/exclusions.js';

const ownerOf = (id: string) => /^(?:new )?(\w+)/.exec(id)?.[1] ?? '';

async function listMembers(jdk: InstalledJdk) {
  const program = packageFile('oracles/jvm/coverage/fixtures/Members.java');
  const names = classes
    .filter(({ name }) => !carriers.includes(name))
    .map((javaClass) => `${javaClass.package}.${javaClass.name}`);
  const { stdout } = await execa(jdk.java, ['-XX:TieredStopAtLevel=1', program, ...names], {
    ...javaEnvironment(),
    lines: true,
  });
  return stdout.map((line) => {
    const [kind, id, type, deprecated, value] = line.split('\t');
    return { kind, id, type, deprecated: deprecated === 'true', value };
  });
}

describeWithJdk('the catalogue', () => {
  let jdk: InstalledJdk;
  let members: Awaited<ReturnType<typeof listMembers>>;
  let uncovered: string[];

  beforeAll(async () => {
    jdk = await findJdk();
    members = await listMembers(jdk);
    const declared = new Set(
      [...operations, ...constants].filter(({ since }) => since <= jdk.feature).map(({ id }) => id),
    );
    const isDeclared = (id: string) => {
      const owner = ownerOf(id);
      const ancestors = id.startsWith('new ') ? [] : classes.filter(({ name }) => isSubclass(owner, name));
      return declared.has(id) || ancestors.some(({ name }) => declared.has(id.replace(owner, name)));
    };
    uncovered = members
      .filter(({ id, deprecated }) => !deprecated && !isDeclared(id) && (numericParts[ownerOf(id)]?.test(id) ?? true))
      .map(({ id }) => id);
  });

  test('has every public member of its classes, or a reason not to', () => {
    const rules = Object.values({ ...exclusions, ...laterExclusions });
    expect(members.length).toBeGreaterThan(operations.length / 2);
    expect(uncovered.filter((id) => !rules.some((rule) => rule.test(id))).sort()).toEqual([]);
  });

  test('has no exclusion that excludes nothing', () => {
    expect(Object.keys(exclusions).filter((reason) => !uncovered.some((id) => exclusions[reason].test(id)))).toEqual(
      [],
    );
  });

  test('says which JDK has each method, and whether it is static', () => {
    const kinds = new Map(members.map(({ id, kind }) => [id, kind]));
    const wrong = operations.filter(({ id, kind, owner, since, java }) => {
      const isOfObject = /\.(equals\(Object\)|hashCode\(\)|toString\(\))$/.test(id);
      return (
        owner !== 'operators' && !java && !isOfObject && kinds.get(id) !== (since <= jdk.feature ? kind : undefined)
      );
    });
    expect(wrong.map(({ id }) => id)).toEqual([]);
  });

  test("has the JDK's type and value for each constant", () => {
    const normalised = (type: string, text: string) => (type === 'float' || type === 'double' ? Number(text) : text);
    const fields = new Map(members.map(({ id, type, value }) => [id, { id, type, value: normalised(type, value) }]));
    const ours = constants.map(({ id, type, since, value }) =>
      since > jdk.feature ? undefined : { id, type, value: normalised(type, String(value(jdk.profile))) },
    );
    expect(ours).toEqual(constants.map(({ id }) => fields.get(id)));
  });
});
