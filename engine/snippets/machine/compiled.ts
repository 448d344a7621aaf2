// The checked tree is compiled to closures, each taking the frame of the method that it is in.
import type { Target } from '../model/tree.js';

export type Frame = unknown[];

/** Takes the receiver, if any, and the arguments, in an array that it keeps as its frame. */
export type Routine = (frame: Frame) => unknown;

export type Evaluate = (frame: Frame) => unknown;

/** Gives nothing if the statement completes normally, and else where it jumps to. */
export type Execute = (frame: Frame) => Target | undefined;
