// Writes docs/operations.md from the catalogue: `npx tsx scripts/reference-page.ts > docs/operations.md`.
import { operations } from '../engine/catalogue/index.js';
import type { Operation } from '../engine/catalogue/operation.js';
import { JDK_PROFILES } from '../engine/core/jdk.js';

function item({ id, result, since, tolerance }: Operation): string {
  const open = tolerance && (tolerance.ulps === undefined ? 'some results are open' : `within ${tolerance.ulps} ulp`);
  const notes = [since > JDK_PROFILES[0] && `since JDK ${since}`, open].filter(Boolean).join('; ');
  return `- \`${id}\` → \`${result}\`${notes && ` (${notes})`}`;
}

const sections = [...new Set(operations.map(({ owner }) => owner))].map((owner) => {
  const own = operations.filter((operation) => operation.owner === owner);
  return `## ${owner}\n\n${own.map(item).join('\n')}`;
});

console.log(`# Operations

Generated from the catalogue by \`scripts/reference-page.ts\`; \`samebits ops\` prints the same list. There are ${operations.length}.
\`--ops\` takes an id, a method or a heading. An instance method takes its receiver first.

${sections.join('\n\n')}`);
