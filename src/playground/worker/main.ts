import type { JobReply, JobRequest } from '../protocol.js';
import { jobs } from './jobs.js';

addEventListener('message', ({ data: { job, args } }: MessageEvent<JobRequest>) => {
  try {
    postMessage({ result: Reflect.apply(jobs[job], undefined, args) } satisfies JobReply);
  } catch (error) {
    postMessage({ failure: error instanceof Error ? error.message : String(error) } satisfies JobReply);
  }
});
