import { Piscina } from 'piscina';
import { LIMITS, LimitError } from '../theory/limits.js';
import { failed, type Job, OUT_OF_TIME, type Solved } from './job.js';
import type { Task } from './worker.js';

export interface Lane {
  threads: number;
  /** Threads that are kept warm while nothing runs. */
  resting: number;
  milliseconds: number;
  heapMiB: number;
}

const YOUNG_HEAP_MIB = 32;
const IDLE_MILLISECONDS = 10_000;
const FULL = { milliseconds: LIMITS.seconds * 1000, heapMiB: LIMITS.memoryMiB - 2 * YOUNG_HEAP_MIB };

/** For a terminal or a program, where nobody else is waiting. */
export const PRIVATE_LANES: Lane[] = [{ threads: 2, resting: 0, ...FULL }];

/**
 * For a bot. Every request starts in the first lane, and starts again in the next if it outgrows that one.
 * So a cheap request never waits long behind a costly one, and only one at a time can use the full memory.
 */
export const SHARED_LANES: Lane[] = [
  { threads: 2, resting: 2, milliseconds: 400, heapMiB: 96 },
  { threads: 1, resting: 0, milliseconds: 2500, heapMiB: 128 },
  { threads: 1, resting: 0, ...FULL },
];

export class Pool {
  private readonly lanes: { workers: Piscina<Task, Solved | undefined>; milliseconds: number }[];

  constructor(lanes: Lane[]) {
    this.lanes = lanes.map(({ threads, resting, milliseconds, heapMiB }) => ({
      milliseconds,
      workers: new Piscina({
        filename: new URL('./worker.js', import.meta.url).href,
        minThreads: resting,
        maxThreads: threads,
        idleTimeout: IDLE_MILLISECONDS,
        recordTiming: false,
        // A host's flags, such as --input-type, are not meant for our workers.
        execArgv: [],
        resourceLimits: {
          maxOldGenerationSizeMb: heapMiB,
          maxYoungGenerationSizeMb: YOUNG_HEAP_MIB,
          stackSizeMb: 16,
        },
      }),
    }));
    // A thread that dies between tasks is replaced. Unheard, its error would end the process.
    for (const { workers } of this.lanes) workers.on('error', () => undefined);
  }

  /** Never rejects: a failure is an outcome too. */
  async solve(job: Job): Promise<Solved> {
    for (const lane of this.lanes) {
      const last = lane === this.lanes.at(-1);
      try {
        const solved = await lane.workers.run({ ...job, milliseconds: lane.milliseconds, last });
        if (solved) return solved;
      } catch (error) {
        const { code, message } = error as NodeJS.ErrnoException;
        if (message.endsWith(`code: ${OUT_OF_TIME}`)) break;
        if (code !== 'ERR_WORKER_OUT_OF_MEMORY') return failed(error);
        if (last) return failed(new LimitError('memoryMiB'));
      }
    }
    return failed(new LimitError('seconds'));
  }

  async close(): Promise<void> {
    await Promise.all(this.lanes.map(({ workers }) => workers.destroy()));
  }
}
