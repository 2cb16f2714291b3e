import { InputError } from '../notation/source.js';
import { prose } from '../reply/prose.js';
import { LIMITS } from '../theory/limits.js';

const MINUTE = 60_000;

/** Keeps one person from taking more than a share of the bot. */
export class Throttle {
  private readonly people = new Map<string, { times: number[]; running: number }>();

  async admit<T>(person: string, work: () => Promise<T>): Promise<T> {
    const now = Date.now();
    this.forgetIdle(now);
    const use = this.people.get(person) ?? { times: [], running: 0 };
    use.times = use.times.filter((time) => time > now - MINUTE);
    if (use.times.length >= LIMITS.requestsPerMinute) {
      throw new InputError(
        'limit',
        prose`You have reached the limit of ${LIMITS.requestsPerMinute} requests a minute. Try again shortly.`,
      );
    }
    if (use.running >= LIMITS.runningPerPerson) {
      throw new InputError(
        'limit',
        prose`You have reached the limit of ${LIMITS.runningPerPerson} requests running at once. Wait for an answer first.`,
      );
    }
    use.times.push(now);
    use.running++;
    this.people.delete(person);
    this.people.set(person, use);
    try {
      return await work();
    } finally {
      use.running--;
    }
  }

  /** The map is in order of last use, so the idle come first. */
  private forgetIdle(now: number): void {
    for (const [person, { times, running }] of this.people) {
      if (running > 0 || (times.at(-1) ?? 0) > now - MINUTE) return;
      this.people.delete(person);
    }
  }
}
