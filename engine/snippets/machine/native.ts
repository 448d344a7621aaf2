import type { JavaObject } from '../../core/java-object.js';
import type { Machine } from './machine.js';

/** An object of the library that holds or calls the snippet's own objects: a collection, a stream, an optional. */
export abstract class Native implements JavaObject {
  /** Its class, such as `HashMap.KeySet`; or its interface, if the class is not known. */
  abstract readonly javaClass: string;

  constructor(readonly machine: Machine) {}
}
