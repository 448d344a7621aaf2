// A thread that answers one snippet. `engine.ts` starts it with a large stack.
import { parentPort, workerData } from 'node:worker_threads';
import { answerHere, type Question } from './engine.js';

parentPort?.postMessage(answerHere(workerData as Question));
