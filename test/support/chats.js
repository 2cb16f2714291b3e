import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { startBot } from './bot.js';
import { DATABASES } from './databases.js';
import { Discord } from './discord.js';
import { Slack } from './slack.js';

/** One bot on both stand-in servers for a whole file, on the last database that is at hand. */
export function withChats() {
  const chats = [new Discord(), new Slack()];
  let users = 0;
  const world = {
    chats,
    /** Someone new each time, so that no test uses up another's requests. */
    someone: (where = {}) => ({ user: ++users, ...where }),
    async restart(signal = 'SIGKILL') {
      await world.bot?.stop(signal);
      world.bot = await startBot(chats, world.env);
    },
  };
  beforeAll(async () => {
    await Promise.all(chats.map((chat) => chat.start()));
    world.env = { DATABASE_URL: await DATABASES.at(-1)[1]() };
    await world.restart();
  });
  afterEach(async () => {
    await Promise.all(chats.map((chat) => chat.quiet()));
    expect(chats.flatMap(({ violations }) => violations.splice(0))).toEqual([]);
  });
  afterAll(async () => {
    await world.bot.stop('SIGKILL');
    for (const chat of chats) chat.stop();
  });
  return world;
}
