import type { Intent } from '../commands/intent.js';
import { findCommand } from '../commands/list.js';
import { enforceMode } from '../commands/modes.js';
import { NO_STORAGE } from '../commands/references.js';
import type { Context, Request } from '../commands/request.js';
import { usageError } from '../notation/source.js';
import { text } from '../reply/document.js';
import { count, prose } from '../reply/prose.js';
import { erase, expire } from '../store/housekeeping.js';
import { StorageError, type Store } from '../store/store.js';
import { Conversation, editOfFailure, glance } from './conversation.js';
import { Courses } from './courses.js';
import { audienceOf, type Origin, opening, privately, type Response } from './exchange.js';
import { failed, type Solved } from './job.js';
import type { Log } from './log.js';
import type { Pool } from './pool.js';
import { isQuizButton, QuizButtons } from './quiz/buttons.js';
import { Rounds } from './quiz/clock.js';
import { Quizzes } from './quiz/command.js';
import { Tutor } from './quiz/tutor.js';
import { Throttle } from './throttle.js';

const TIDY_EVERY_MILLISECONDS = 10 * 60 * 1000;

/** For a platform that must choose before the answer is ready. */
export function looksPrivate({ message, options }: Request): boolean {
  const { name, rest } = glance(message);
  if (name === 'quiz') return !/^start\b/i.test(rest);
  return findCommand(name)?.private === true && options?.share !== 'yes' && !/\bshare:yes\b/.test(rest);
}

/** Takes a request from any platform. No method that gives a response rejects: a failure is a response too. */
export class Bot {
  readonly conversation: Conversation;
  readonly rounds: Rounds;
  private readonly quizzes: Quizzes;
  private readonly quizButtons: QuizButtons;
  private readonly courses: Courses;
  private readonly throttle = new Throttle();

  constructor(
    private readonly pool: Pool,
    private readonly store: Store,
    private readonly log: Log,
  ) {
    this.conversation = new Conversation(store);
    this.courses = new Courses(store);
    const tutor = new Tutor(pool);
    this.rounds = new Rounds(
      store,
      tutor,
      log,
      async (round) => (await this.courses.contextFor(round)).mode === 'off',
    );
    this.quizzes = new Quizzes(store, tutor, this.rounds);
    this.quizButtons = new QuizButtons(store, tutor, this.rounds, this.quizzes);
  }

  /** Learns every course's settings and deletes what has expired, now and from time to time. */
  async keepHouse(): Promise<void> {
    setTimeout(() => this.keepHouse(), TIDY_EVERY_MILLISECONDS).unref();
    await this.courses
      .loadAll()
      .then(() => this.store.use(expire))
      .catch(() => undefined);
  }

  ask(origin: Origin, request: Request | (() => Promise<Request>)): Promise<Response> {
    return this.admit(origin, async () =>
      this.answer(origin, typeof request === 'function' ? await request() : request),
    );
  }

  /** A button was pressed, or with `values` its form was sent. */
  press(origin: Origin, id: string, values?: Record<string, string>): Promise<Response> {
    return this.admit(origin, async () => {
      if (isQuizButton(id)) {
        enforceMode(await this.courses.contextFor(origin), 'marking');
        return this.quizButtons.press(origin, id, values);
      }
      const next = await this.conversation.follow(origin, id, values);
      return 'request' in next ? this.answer(origin, next.request) : opening(next.form);
    });
  }

  async carryOut(origin: Origin, intent: Intent): Promise<Response> {
    if (intent.command === 'course') return this.courses.carryOut(origin, intent);
    if (intent.command === 'quiz') return this.quizzes.carryOut(origin, intent);
    const rows = await this.store.use((db) => erase(db, origin.person));
    if (rows === undefined)
      throw usageError(
        prose`You have answered a quiz question that is still open. Ask me again when it is over.`,
      );
    return privately(
      prose`Erased`,
      text(
        prose`I deleted ${count(rows, 'record')}, and now hold nothing about you. Messages in the chat are yours to delete.`,
      ),
    );
  }

  private async admit(origin: Origin, work: () => Promise<Response>): Promise<Response> {
    try {
      return await (origin.platform === 'terminal' ? work() : this.throttle.admit(origin.person, work));
    } catch (error) {
      return this.responseOf(failed(error instanceof StorageError ? usageError(NO_STORAGE) : error));
    }
  }

  private async answer(origin: Origin, request: Request): Promise<Response> {
    const started = performance.now();
    const [settings, memory] = await Promise.all([
      this.courses.contextFor(origin),
      this.conversation.recall(origin, request),
    ]);
    // Asking the platform may cost a call, and a message without this word cannot be `/course`.
    const manages = /course/i.test(request.message) && (await origin.manages());
    const context: Context = { ...settings, ...memory, manages };
    const solved = await this.pool.solve({
      request: { ...request, context },
      audience: audienceOf(origin),
    });
    const response = this.responseOf(solved);
    const command = solved.outcome.ok ? solved.outcome.command : glance(request.message).name;
    this.log.info(
      {
        platform: origin.platform,
        command,
        outcome: response.failure ?? 'answered',
        milliseconds: Math.round(performance.now() - started),
      },
      'request',
    );
    if (solved.intent) {
      const done = await this.carryOut(origin, solved.intent);
      // The worker's layout holds only its notes, after an empty title.
      return {
        ...done,
        layout: { ...done.layout, answer: [...done.layout.answer, ...solved.layout.answer.slice(1)] },
      };
    }
    const actions = solved.outcome.ok ? (solved.actions ?? []) : editOfFailure(request);
    return this.conversation.remember(
      origin,
      response,
      { input: solved.input, actions, private: response.private },
      context.storageDown === true,
    );
  }

  private responseOf({ outcome, layout, stack, private: hidden = false }: Solved): Response {
    if (stack) this.log.error({ stack }, 'internal fault');
    return outcome.ok ? { layout, private: hidden } : { layout, private: true, failure: outcome.error.kind };
  }
}
