import { Bot } from '../bot/bot.js';
import { createLog, describeError } from '../bot/log.js';
import { Pool, PRIVATE_LANES, SHARED_LANES } from '../bot/pool.js';
import { type Config, loadConfig, SetupError } from '../config.js';
import { expire } from '../store/housekeeping.js';
import { Store } from '../store/store.js';
import { type Connection, Deliveries, type Services } from './deliveries.js';

/** Runs until the user or the system ends it, and resolves to the exit code. */
export async function start(chatOnly: boolean): Promise<number> {
  try {
    const config = loadConfig();
    return await (chatOnly || !(config.DISCORD_TOKEN || config.SLACK_BOT_TOKEN)
      ? chatInTerminal(config, chatOnly)
      : serve(config));
  } catch (error) {
    return report(error);
  }
}

function report(error: unknown): number {
  if (!(error instanceof SetupError)) throw error;
  console.error(error.message);
  return 2;
}

async function chatInTerminal(config: Config, asked: boolean): Promise<number> {
  const { chat } = await import('./terminal/chat.js');
  if (!asked) console.log('No DISCORD_TOKEN or SLACK_BOT_TOKEN is set, so this is the terminal chat.');
  const pool = new Pool(PRIVATE_LANES);
  const store = new Store(config.DATABASE_URL);
  await chat(new Bot(pool, store, createLog('error')));
  await store.attempt(expire);
  await Promise.all([pool.close(), store.close()]);
  return 0;
}

async function serve(config: Config): Promise<never> {
  const log = createLog(config.LOG_LEVEL);
  const store = new Store(config.DATABASE_URL, (cause) =>
    log.warn(describeError(cause), 'database unavailable'),
  );
  const services: Services = {
    bot: new Bot(new Pool(SHARED_LANES), store, log),
    deliveries: new Deliveries(log),
    config,
    log,
  };
  // The chat libraries reconnect in the background, and a failure there must not end the other platform.
  process.on('unhandledRejection', (error) => log.error(describeError(error), 'unhandled rejection'));

  await services.bot.keepHouse();
  services.bot.rounds.watch();

  const attempts: Promise<Connection>[] = [];
  if (config.DISCORD_TOKEN)
    attempts.push(import('./discord/connect.js').then(({ connect }) => connect(services)));
  if (config.SLACK_BOT_TOKEN)
    attempts.push(import('./slack/connect.js').then(({ connect }) => connect(services)));
  const signal = new Promise((resolve) => process.once('SIGTERM', resolve).once('SIGINT', resolve));
  const connections: Connection[] = [];
  const connecting = Promise.all(
    attempts.map((attempt) => attempt.then((made) => connections.push(made), report)),
  );
  void connecting.then(() => connections.length === 0 && process.exit(2));

  await signal;
  log.info('finishing what was acknowledged');
  await Promise.allSettled(connections.map((connection) => connection.stopListening()));
  await services.deliveries.finish();
  await services.bot.rounds.stop();
  await Promise.allSettled(connections.map((connection) => connection.close()));
  await store.close();
  process.exit(0);
}
