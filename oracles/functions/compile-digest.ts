// The quick way to a block's digest: one loop that makes each input, calls the function and hashes the result, with no
// columns between them. It gives up at the first exception or wrong type, and the block is then asked as a batch.
import type { Operation } from '../../engine/catalogue/operation.js';
import { PRIMITIVE_CHECKS } from '../../values/types/primitive.js';
import type { AnyFunction } from './dialect.js';
import { BLOCK_SIZE } from '../digest/blocks.js';
import { joinHalves, nextFirst, nextSecond, START } from '../digest/digest.js';

export type QuickDigest = (block: number) => bigint | undefined;

type HashRun = (start: number, halves: Int32Array) => boolean;

/** V8 optimises a short loop that is often called better than a long one that is still running. */
const RUN_SIZE = 256;

/** JavaScript source for the word that holds the result `r`. */
const RESULT_WORDS = {
  int: 'r',
  float: '(r === r ? ((floats[1] = r), words[1]) : 0x7fc00000)',
};

let digestsCompiled = 0;

export function compileDigest({ params: [type], result }: Operation, call: AnyFunction): QuickDigest {
  if (result !== 'int' && result !== 'float') return () => undefined;
  // As in compile-loop.ts, the number keeps V8 from sharing what it learns between operations.
  const source = `'use strict'; // ${digestsCompiled++}
    const words = new Int32Array(2), floats = new Float32Array(words.buffer);
    return (start, halves) => {
      let first = halves[0], second = halves[1];
      for (let row = 0; row < ${RUN_SIZE}; row++) {
        const r = call(${type === 'int' ? 'start | row' : '((words[0] = start | row), floats[0])'});
        if (!(${PRIMITIVE_CHECKS[result]})) return false;
        first = nextFirst(first, ${RESULT_WORDS[result]});
        second = nextSecond(second, first);
      }
      halves[0] = first;
      halves[1] = second;
      return true;
    };`;
  const hashRun = new Function('call', 'nextFirst', 'nextSecond', source)(call, nextFirst, nextSecond) as HashRun;
  return (block) => {
    const halves = Int32Array.of(START, START);
    try {
      for (let row = 0; row < BLOCK_SIZE; row += RUN_SIZE) {
        if (!hashRun((block * BLOCK_SIZE) | row, halves)) return undefined;
      }
    } catch {
      return undefined;
    }
    return joinHalves(halves[0], halves[1]);
  };
}
