import type { Operation } from '../../../catalogue/operation.js';
import { erasure } from '../../model/generics.js';
import { pathOf } from '../../model/library-classes.js';
import { ancestry, type ClassType, type Method, nameOf } from '../../model/types.js';
import { collectorMethods } from './collectors.js';
import { functionMethods } from './functions.js';
import { helperMethods } from './helpers.js';
import { listMethods } from './lists.js';
import { mapMethods } from './maps.js';
import { operationFor } from './marshalling.js';
import { numberMethods } from './numbers.js';
import { streamMethods } from './streams.js';
import type { Methods } from './table.js';
import { textMethods } from './text.js';

let tables: Record<string, Methods | undefined> | undefined;

function tableOf(type: ClassType): Methods | undefined {
  tables ??= {
    ...listMethods(),
    ...mapMethods(),
    ...helperMethods(),
    ...functionMethods(),
    ...streamMethods(),
    ...collectorMethods(),
    ...textMethods(),
    ...numberMethods(),
  };
  return Object.hasOwn(tables, pathOf(type)) ? tables[pathOf(type)] : undefined;
}

/** What runs a method of the JDK's table, if the engine has it. */
export function implementationOf(method: Method): Operation | undefined {
  const { owner, name, params, isStatic } = method;
  const keys = [`${name}(${params.map(erasure).map(nameOf).join()})`, `${name}/${params.length}`, `${name}/*`];
  for (const type of isStatic || name === 'new' ? [owner] : ancestry(owner)) {
    const table = tableOf(type);
    const key = table && keys.find((each) => Object.hasOwn(table, each));
    if (table && key) return operationFor(method, table[key]);
  }
  return undefined;
}
