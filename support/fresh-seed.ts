import { randomBytes } from 'node:crypto';

export function freshSeed(): string {
  return randomBytes(5).toString('hex');
}
