// Usage: npx tsx scripts/nearest-math/write-tables.ts
import { writeFileSync } from 'node:fs';
import { tablesSource } from './tables.js';

writeFileSync(new URL('../../engine/math/nearest/tables.generated.ts', import.meta.url), tablesSource());
