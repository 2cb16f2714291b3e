import type { Request } from '../commands/request.js';
import type { Origin, Response } from './exchange.js';
import { failed, type Solved } from './job.js';
import type { Log } from './log.js';
import type { Pool } from './pool.js';
import { Throttle } from './throttle.js';

/** Takes a request from any platform. */
export class Bot {
  private readonly throttle = new Throttle();

  constructor(
    private readonly pool: Pool,
    private readonly log: Log,
  ) {}

  /** Never rejects: a failure is a response too. */
  async ask(origin: Origin, request: Request | (() => Promise<Request>)): Promise<Response> {
    const { platform, user } = origin;
    const audience = platform === 'terminal' ? 'terminal' : 'chat';
    const solve = async (): Promise<Solved> =>
      this.pool.solve({ request: typeof request === 'function' ? await request() : request, audience });
    const solving = platform === 'terminal' ? solve() : this.throttle.admit(`${platform}:${user}`, solve);
    const { outcome, layout, stack, private: privately = false } = await solving.catch(failed);
    if (stack) this.log.error({ stack }, 'internal fault');
    return outcome.ok
      ? { layout, private: privately }
      : { layout, private: true, failure: outcome.error.kind };
  }
}
