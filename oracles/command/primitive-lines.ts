// The fast path of the line protocol: between columns of primitives and their lines, with no strings in between.
import type { Operation } from '../../engine/catalogue/operation.js';
import { isPrimitive } from '../../engine/catalogue/types.js';
import { CaseFailure } from '../../values/model/failure.js';
import { WordReader } from '../../values/model/words.js';
import { answerType } from '../../values/operation-types.js';
import { catalogueType } from '../../values/type-scope.js';
import { type Answers } from '../answers.js';
import type { Batch } from '../batch.js';
import { bytesOf, widthOf, type PrimitiveColumn } from '../column.js';

export const NEWLINE = 0x0a;
const BLANK = 0x20;
const HEX = Buffer.from('0123456789abcdef');
const DIGIT_VALUES = new Int16Array(256).fill(-1);
HEX.forEach((character, value) => (DIGIT_VALUES[character] = value));

export function isAllPrimitive(operation: Operation): boolean {
  return isPrimitive(answerType(operation)) && operation.params.every(isPrimitive);
}

export function encodePrimitiveLines(number: number, operation: Operation, batch: Batch): Buffer {
  const prefix = Buffer.from(String(number));
  const widths = operation.params.map(widthOf);
  const lineLength = widths.reduce((length, width) => length + 1 + width * 2, prefix.length + 1);
  const template = Buffer.alloc(lineLength, BLANK).fill(NEWLINE, lineLength - 1);
  prefix.copy(template);
  const out = Buffer.alloc(lineLength * batch.size, template);
  let offset = prefix.length + 1;
  widths.forEach((width, index) => {
    const bytes = bytesOf(batch.columns[index] as PrimitiveColumn);
    for (let row = 0; row < batch.size; row++) {
      let at = row * lineLength + offset;
      for (let place = (row + 1) * width - 1; place >= row * width; place--) {
        out[at++] = HEX[bytes[place] >> 4];
        out[at++] = HEX[bytes[place] & 15];
      }
    }
    offset += width * 2 + 1;
  });
  return out;
}

function readSlowly(line: string, answers: Answers, row: number): void {
  try {
    const reader = new WordReader(line);
    const value = catalogueType(answers.type).readWords(reader);
    reader.finish();
    answers.set(row, { kind: 'value', value });
  } catch (thrown) {
    if (!(thrown instanceof CaseFailure)) throw thrown;
    answers.fail(row, thrown.failure);
  }
}

/** `text` holds a whole line for each case. */
export function decodePrimitiveLines(text: Buffer, answers: Answers): void {
  const width = widthOf(answers.type);
  const bytes = bytesOf(answers.results as PrimitiveColumn);
  const strayBits = answers.type === 'boolean' ? ~1 : ~0xff;
  for (let row = 0, start = 0; row < answers.size; row++) {
    let at = start;
    let seen = 0;
    for (let place = (row + 1) * width - 1; place >= row * width; place--, at += 2) {
      const byte = (DIGIT_VALUES[text[at] ?? 0] << 4) | DIGIT_VALUES[text[at + 1] ?? 0];
      bytes[place] = byte;
      seen |= byte;
    }
    if ((seen & strayBits) !== 0 || text[at] !== NEWLINE) {
      bytes.fill(0, row * width, (row + 1) * width);
      at = text.indexOf(NEWLINE, start);
      readSlowly(text.toString('utf8', start, at), answers, row);
    }
    start = at + 1;
  }
}
