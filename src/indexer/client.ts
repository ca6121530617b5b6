// coc's side of the worker. Nothing here throws or waits for long, whatever becomes of the worker.
import { Worker } from 'node:worker_threads';
import { causeOf } from '../engine/errors';
import { THIS_PLATFORM } from '../engine/platform';
import { type Answers, BUDGET, type Message, type Notice, type Question, type WorkerData } from './protocol';

/** An answer takes a millisecond or so. This is for a worker that is stuck, on a network drive say. */
const PATIENCE_MS = 500;
const STARTS = 3;
/** The young generation would grow to 48 MB while files pass through it. With less than this, searches are slower. */
const HEAP = { maxYoungGenerationSizeMb: 12, maxOldGenerationSizeMb: 512 };

export interface Listener {
  fault(problem: string): void;
  progress(files: number | undefined): void;
}

export class Client {
  private readonly counter = new Int32Array(new SharedArrayBuffer(4));
  private readonly waiting = new Map<number, (value?: Answers[keyof Answers]) => void>();
  private worker: Worker | undefined;
  private startsLeft = STARTS;
  /** False while the worker starts, and from a missed answer until its next message. */
  private isPrompt = false;
  private lastId = 0;
  /** To the last question that a key has asked. */
  private lastAnswer: Promise<unknown> | undefined;
  /** What a new worker must be told again: the unsaved texts by their file, and the place by ''. */
  private readonly standing = new Map<string, Notice>();

  constructor(
    private readonly script: string,
    private readonly listener: Listener,
    private readonly budget = BUDGET,
  ) {}

  /** Changes whenever an answer could. */
  get version(): number {
    return Atomics.load(this.counter, 0);
  }

  get hasGivenUp(): boolean {
    return !this.worker && this.startsLeft === 0;
  }

  /** The worker starts when a file is first entered. */
  tell(notice: Notice): void {
    if (notice.kind === 'enter' || notice.kind === 'leave') this.standing.set('', notice);
    if (notice.kind === 'change') {
      if (notice.text === undefined) this.standing.delete(THIS_PLATFORM.key(notice.file));
      else this.standing.set(THIS_PLATFORM.key(notice.file), notice);
    }
    if (this.worker) this.worker.postMessage(notice);
    else if (notice.kind === 'enter') this.start();
  }

  /** Undefined if no answer can be had in time. A key does not wait for a worker that is starting, or stuck. */
  ask<Q extends Question>(question: Q, patience?: number): Promise<Answers[Q['kind']] | undefined> {
    const { worker } = this;
    if (!worker || (!this.isPrompt && patience === undefined)) return Promise.resolve(undefined);
    const id = ++this.lastId;
    const answer = new Promise<Answers[Q['kind']] | undefined>((resolve) => {
      const timer = setTimeout(() => {
        this.setPrompt(false);
        this.waiting.get(id)?.();
      }, patience ?? PATIENCE_MS);
      this.waiting.set(id, (value) => {
        clearTimeout(timer);
        this.waiting.delete(id);
        resolve(value as Answers[Q['kind']] | undefined);
      });
      worker.postMessage({ ...question, id });
    });
    if (patience === undefined) this.lastAnswer = answer;
    return answer;
  }

  /** Asks once the worker is free, unless it `isAbandoned` by then. In a large project, keys come faster than answers. */
  async askInTurn<Q extends Question>(
    question: Q,
    isAbandoned: () => boolean,
  ): Promise<Answers[Q['kind']] | undefined> {
    await this.lastAnswer;
    return isAbandoned() ? undefined : this.ask(question);
  }

  dispose(): void {
    this.startsLeft = 0;
    this.worker?.removeAllListeners('exit').terminate();
    this.reset();
  }

  private start(): void {
    if (this.startsLeft === 0) return;
    this.startsLeft--;
    const workerData: WorkerData = { budget: this.budget, version: this.counter };
    try {
      this.worker = new Worker(this.script, { workerData, execArgv: [], resourceLimits: HEAP });
    } catch (error) {
      this.recover(causeOf(error));
      return;
    }
    let cause: string | undefined;
    this.worker
      .on('message', (message) => this.receive(message))
      .on('error', (error) => {
        cause = causeOf(error).split('\n')[0];
      })
      .on('exit', (code) => this.recover(cause ?? `exit code ${code}`))
      .unref();
    for (const notice of this.standing.values()) this.worker.postMessage(notice);
  }

  private receive(message: Message): void {
    this.setPrompt(true);
    if (message.kind === 'progress') this.listener.progress(message.files);
    if (message.kind === 'answer') this.waiting.get(message.id)?.(message.value);
    if (message.kind === 'failure') {
      this.listener.fault(`searching the project failed: ${message.cause}`);
      this.waiting.get(message.id)?.();
    }
  }

  private setPrompt(isPrompt: boolean): void {
    if (isPrompt !== this.isPrompt) Atomics.add(this.counter, 0, 1);
    this.isPrompt = isPrompt;
  }

  private reset(): void {
    this.worker = undefined;
    this.setPrompt(false);
    for (const finish of this.waiting.values()) finish();
    this.listener.progress(undefined);
  }

  private recover(cause: string): void {
    this.reset();
    if (this.startsLeft > 0) this.start();
    else this.listener.fault(`reading the project failed (${cause}); Tab uses the open buffers until :CocRestart`);
  }
}
