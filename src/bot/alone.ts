import type { Intent } from '../commands/intent.js';
import { NO_STORAGE } from '../commands/references.js';
import { loadConfig, SetupError } from '../config.js';
import { usageError } from '../notation/source.js';
import { plainText } from '../reply/layout.js';
import { prose, say } from '../reply/prose.js';
import { StorageError, Store } from '../store/store.js';
import { Bot } from './bot.js';
import type { Origin } from './exchange.js';
import { failed, type Solved } from './job.js';
import { createLog } from './log.js';
import type { Pool } from './pool.js';

/** Whoever is at the terminal, or calls `run`. */
export const LOCAL: Origin = {
  platform: 'terminal',
  space: 'terminal',
  person: 'terminal',
  name: 'You',
  channel: 'terminal',
  alone: true,
  manages: async () => true,
};

/** A single request that needs the store, which is open only for as long as that takes. */
export async function carryOutAlone(pool: Pool, intent: Intent): Promise<Solved> {
  let store: Store | undefined;
  try {
    if (intent.command === 'quiz' && intent.action !== 'scores')
      throw usageError(prose`A quiz needs a conversation. Open one with ${'sentential chat'}.`);
    store = new Store(loadConfig().DATABASE_URL);
    const { layout } = await new Bot(pool, store, createLog('silent')).carryOut(LOCAL, intent);
    return {
      layout,
      outcome: {
        ok: true,
        command: intent.command,
        result: {},
        notes: [],
        text: plainText([layout.answer, ...layout.working]),
      },
    };
  } catch (error) {
    return failed(
      error instanceof StorageError
        ? usageError(NO_STORAGE)
        : error instanceof SetupError
          ? usageError(say(error.message))
          : error,
    );
  } finally {
    await store?.close();
  }
}
