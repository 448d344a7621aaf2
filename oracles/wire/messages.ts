// The binary protocol between samebits and its own child processes. It is private: both ends ship together.
//
// Request: the operation's number, the count of cases, the count of columns, a tag for the result and for each column,
// the definition of a user's own method (whose number is -1), then the columns.
// A request for digests: -2, the count of blocks, their numbers, then the digested operation's request for no cases.
// Response: the results' column, the count of distinct failures and, if there are any, each one's
// kind, name and message, then a 16-bit failure code for each case. An empty response asks for a new process, which is to
// get the request again.
import type { Operation } from '../../engine/catalogue/operation.js';
import { isPrimitive } from '../../engine/catalogue/types.js';
import { FAILURE_KINDS } from '../../values/model/failure.js';
import { TAG } from '../../values/model/tags.js';
import type { Type } from '../../values/model/type.js';
import { typesOf, answerType } from '../../values/operation-types.js';
import { createAnswers, type Answers } from '../answers.js';
import { createBatch, type Batch } from '../batch.js';
import { bytesOf, type Column, type PrimitiveColumn } from '../column.js';
import { digestOperation, isDigest } from '../digest/blocks.js';
import { isUserMethod, methodDefinedBy } from '../user-method.js';
import { type Protocol, Retirement } from '../process/connection.js';
import { ByteReader, ByteWriter } from '../../values/model/bytes.js';
import { frame, takeFrame } from './frames.js';
import type { OperationTable } from '../../values/model/operation-table.js';

const DIGEST_REQUEST = -2;

function encodeColumn(type: Type, column: Column): Uint8Array {
  if (!Array.isArray(column)) return bytesOf(column);
  const out = new ByteWriter();
  for (const value of column) type.write(out, value);
  return out.finish();
}

function decodeColumn(input: ByteReader, type: Type, column: Column): void {
  if (!Array.isArray(column)) return bytesOf(column).set(input.bytes(column.byteLength));
  for (let row = 0; row < column.length; row++) column[row] = type.read(input);
}

function requestBody(operation: Operation, batch: Batch, table: OperationTable): Uint8Array[] {
  const header = new ByteWriter();
  if (isDigest(operation)) {
    header.int(DIGEST_REQUEST);
    header.int(batch.size);
    const empty = requestBody(operation.digested, createBatch(operation.digested, 0), table);
    return [header.finish(), bytesOf(batch.columns[0] as PrimitiveColumn), ...empty];
  }
  header.int(isUserMethod(operation) ? -1 : table.numberOf(operation.id));
  header.int(batch.size);
  header.byte(operation.params.length);
  for (const type of [answerType(operation), ...operation.params]) {
    header.byte(TAG[isPrimitive(type) ? type : 'Object']);
  }
  const columns = batch.columns.map((column, index) => encodeColumn(typesOf(operation).params[index], column));
  if (!isUserMethod(operation)) return [header.finish(), ...columns];
  const definition = new ByteWriter();
  definition.text(operation.definition);
  return [header.finish(), definition.finish(), ...columns];
}

export function encodeRequest(operation: Operation, batch: Batch, table: OperationTable): Uint8Array[] {
  return frame(requestBody(operation, batch, table));
}

export function decodeRequest(body: Buffer, table: OperationTable): { operation: Operation; batch: Batch } {
  const input = new ByteReader(body);
  const number = input.int();
  const size = input.int();
  if (number === DIGEST_REQUEST) {
    const blocks = Int32Array.from({ length: size }, () => input.int());
    const { operation } = decodeRequest(body.subarray(4 * (2 + size)), table);
    return { operation: digestOperation(operation), batch: { size, columns: [blocks] } };
  }
  input.bytes(input.byte() + 1);
  const operation = number < 0 ? methodDefinedBy(input.text()) : table.at(number);
  const batch = createBatch(operation, size);
  batch.columns.forEach((column, index) => decodeColumn(input, typesOf(operation).params[index], column));
  return { operation, batch };
}

export function encodeResponse(operation: Operation, answers: Answers): Uint8Array[] {
  const failures = new ByteWriter();
  failures.int(answers.failures.length);
  for (const { kind, name, message } of answers.failures) {
    failures.byte(FAILURE_KINDS.indexOf(kind));
    failures.text(name);
    failures.text(message ?? '');
  }
  const codes = answers.failures.length > 0 ? [bytesOf(answers.failureCodes as Uint16Array<ArrayBuffer>)] : [];
  return frame([encodeColumn(typesOf(operation).answer, answers.results), failures.finish(), ...codes]);
}

export function decodeResponse(body: Buffer, operation: Operation, size: number): Answers {
  const input = new ByteReader(body, true);
  const answers = createAnswers(operation, size);
  decodeColumn(input, typesOf(operation).answer, answers.results);
  for (let count = input.int(); count > 0; count--) {
    answers.failures.push({
      kind: FAILURE_KINDS[input.byte()],
      name: input.text(),
      message: input.text() || undefined,
    });
  }
  if (answers.failures.length > 0) new Uint8Array(answers.failureCodes.buffer).set(input.bytes(size * 2));
  return answers;
}

/** The child greets with one frame of UTF-8 text. */
export function binaryProtocol(table: OperationTable): Protocol<string> {
  return {
    readGreeting: (inbox) => takeFrame(inbox)?.toString(),
    encode: (operation, batch) => encodeRequest(operation, batch, table),
    readAnswers(inbox, operation, size) {
      const body = takeFrame(inbox);
      if (body?.length === 0) throw new Retirement();
      return body && decodeResponse(body, operation, size);
    },
  };
}
