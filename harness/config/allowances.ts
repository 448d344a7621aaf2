import type { UserApi } from '../../oracles/user-method.js';
import { allowanceOf } from '../compare/allowance.js';
import type { CheckedConfig } from './load-config.js';
import { classPairingOf, pairingOf } from './signature.js';

/** Gives each member the `tolerance` and `equal` that the config has for it. */
export function allowDifferences(config: CheckedConfig, api: UserApi): void {
  for (const member of api.members) {
    const { tolerance = classPairingOf(config, member)?.tolerance, equal } = pairingOf(config, member) ?? {};
    if (tolerance ?? equal) api.allowances.set(member.id, allowanceOf(member.id, tolerance, equal));
  }
}
