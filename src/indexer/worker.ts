// The entry of lib/indexer.js.
import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import type { WorkerData } from './protocol';
import { type Port, Reader } from './reader';

const { budget, version } = workerData as WorkerData;
const parent = parentPort as MessagePort;
const port: Port = {
  post: (message) => parent.postMessage(message),
  take: () => receiveMessageOnPort(parent)?.message,
};
const reader = new Reader(budget, port, () => Atomics.add(version, 0, 1));

parent.on('message', (request) => reader.receive(request));
port.post({ kind: 'ready' });
