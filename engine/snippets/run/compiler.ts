import type { Compiler } from '../machine/machine.js';
import { compile } from './expressions.js';
import { compileBody, compileMethod } from './routines.js';
import { compileStatements } from './statements.js';

export const COMPILER: Compiler = {
  expression: compile,
  method: compileMethod,
  body: compileBody,
  statements: compileStatements,
};
