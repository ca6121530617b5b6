// The entry of lib/project.js.
import { parentPort, workerData } from 'node:worker_threads';
import type { Message, WorkerData } from './protocol';
import { Reader } from './reader';

const { budget, version } = workerData as WorkerData;
const post = (message: Message): void => parentPort?.postMessage(message);
const reader = new Reader(budget, post, () => Atomics.add(version, 0, 1));

parentPort?.on('message', (request) => reader.receive(request));
post({ kind: 'ready' });
