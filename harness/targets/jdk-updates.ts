// A profile follows one update of its JDK. Against another update, the engine declines the cases that updates are known
// to have changed, since a difference there is no fault of either side.
import type { Operation } from '../../engine/catalogue/operation.js';
import { FOLLOWED_UPDATES } from '../../engine/text/locale/currencies.generated.js';
import { readCase } from '../../oracles/batch.js';
import type { InstalledJdk } from '../../oracles/jvm/find-jdk.js';
import type { Oracle } from '../../oracles/oracle.js';
import { snippetOperation } from '../../oracles/snippets/operation.js';

export type Release = Pick<InstalledJdk, 'profile' | 'version'>;
type CaseTest = (args: readonly unknown[]) => boolean;

/** The currencies that ISO 4217 has added since JDK 17 came out, and the countries that it gave another currency. */
const NEW_CURRENCIES = 'VED|SLE|XCG|ZWG|XAD';
const MOVED_COUNTRIES = 'SL|HR|CW|SX|ZW|BG';
const AMENDED = new RegExp(
  [
    `\\b(${NEW_CURRENCIES})\\b`,
    `-(${MOVED_COUNTRIES})\\b`,
    `-cu-(${NEW_CURRENCIES.toLowerCase()})`,
    `-rg-(${MOVED_COUNTRIES.toLowerCase()})zzzz`,
  ].join('|'),
);
const CLASSES_WITH_CURRENCIES = ['Currency', 'DecimalFormatSymbols', 'NumberFormat', 'DecimalFormat'];
const EMPTY_SLICE_IN_SOURCE = /BigInteger\(new byte\[\] *\{[^}]*\}, \d+, 0\)/;

/** Whether any text in a value names an amended currency or country. */
export function mentionsAmendment(value: unknown): boolean {
  if (typeof value === 'string') return AMENDED.test(value);
  return typeof value === 'object' && value !== null && Object.values(value).some(mentionsAmendment);
}

function changedCasesOf({ id, owner }: Operation): CaseTest | undefined {
  if (CLASSES_WITH_CURRENCIES.includes(owner)) return mentionsAmendment;
  if (id === 'new BigInteger(byte[],int,int)') return ([, , length]) => length === 0;
  if (id !== snippetOperation.id) return undefined;
  return ([source]) => mentionsAmendment(source) || EMPTY_SLICE_IN_SOURCE.test(source as string);
}

export function isFollowed({ profile, version }: Release): boolean {
  return version === FOLLOWED_UPDATES[profile];
}

/** The engine's oracle, as it answers when the reference is this release. */
export function againstRelease(engine: Oracle, release: Release): Oracle {
  if (isFollowed(release)) return engine;
  const failure = {
    kind: 'unsupported',
    name: 'differs between JDK updates',
    message: `The engine follows ${FOLLOWED_UPDATES[release.profile]}, and the reference is ${release.version}.`,
  } as const;
  return {
    name: engine.name,
    version: engine.version,
    digests: engine.digests,
    isQuick: engine.isQuick,
    followsJavac: engine.followsJavac,
    supports: (operation) => engine.supports(operation),
    ask(operation, batch) {
      const isChanged = changedCasesOf(operation);
      if (isChanged === undefined) return engine.ask(operation, batch);
      return engine.ask(operation, batch).then((answers) => {
        for (let row = 0; row < batch.size; row++) {
          if (isChanged(readCase(operation, batch, row))) answers.fail(row, failure);
        }
        return answers;
      });
    },
    close: () => engine.close(),
  };
}
