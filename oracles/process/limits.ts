import type { Failure } from '../../values/model/failure.js';

/** The answer to the rest of a batch in which too many cases crashed or hung. */
export const ABANDONED: Failure = { kind: 'unsupported', name: 'not asked, after a hang or repeated crashes' };

export const DEFAULT_TIMEOUT_SECONDS = 3;

/** A case that ran out of time while the machine was busy gets this many times as long. */
export const STARVED_STRETCH = 3;
