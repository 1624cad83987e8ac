// Runs jobs in a worker, one at a time. A worker that does not answer is ended, and the next job gets a new one.
import type { JobReply, JobRequest, Jobs } from '../protocol.js';

const PATIENCE_SECONDS = 10;

interface Call extends JobRequest {
  /** Gives undefined if a newer call took this one's place. */
  resolve(result: unknown): void;
  reject(error: Error): void;
}

export class WorkerClient {
  #worker?: Worker;
  #running?: Call;
  #watchdog?: ReturnType<typeof setTimeout>;
  /** The newest call of each job. Only that one is worth running. */
  readonly #waiting = new Map<keyof Jobs, Call>();

  constructor(private readonly spawn: () => Worker) {}

  /** The result; or undefined, if the same job is asked for again before it is there. */
  run<Job extends keyof Jobs>(
    job: Job,
    ...args: Parameters<Jobs[Job]>
  ): Promise<ReturnType<Jobs[Job]> | undefined> {
    return new Promise((resolve, reject) => {
      if (this.#running?.job === job) this.#running.resolve(undefined);
      this.#waiting.get(job)?.resolve(undefined);
      this.#waiting.set(job, { job, args, resolve, reject } as Call);
      this.#startNext();
    });
  }

  #startNext(): void {
    const [call] = this.#waiting.values();
    if (this.#running || !call) return;
    this.#waiting.delete(call.job);
    this.#running = call;
    this.#watchdog = setTimeout(
      () => this.#abandon(`this took more than ${PATIENCE_SECONDS} seconds, and was stopped`),
      PATIENCE_SECONDS * 1000,
    );
    this.#worker ??= Object.assign(this.spawn(), {
      onmessage: ({ data }: MessageEvent<JobReply>) => this.#finish(data),
      onerror: () => this.#abandon('the parser stopped unexpectedly'),
    });
    this.#worker.postMessage({ job: call.job, args: call.args } satisfies JobRequest);
  }

  #abandon(failure: string): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#finish({ failure });
  }

  #finish(reply: JobReply): void {
    clearTimeout(this.#watchdog);
    if ('result' in reply) this.#running?.resolve(reply.result);
    else this.#running?.reject(new Error(reply.failure));
    this.#running = undefined;
    this.#startNext();
  }
}
