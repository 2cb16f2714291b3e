import { once } from 'node:events';
import { createServer } from 'node:net';
import { describe, expect, test } from 'vitest';
import { startBot } from '../support/bot.js';
import { withChats } from '../support/chats.js';
import { Discord } from '../support/discord.js';
import { until } from '../support/stand-in.js';

const world = withChats();
const { chats, someone } = world;
const [discord, slack] = chats;
const CNF = '/cnf S -> aSb | ab';
/** It runs until the time limit. */
const SLOW = '/pump {w x w^R y : |w| > 99 and |x| = |y| + 9} word:(ab)^(900+p)';

async function expectOnce(chat, turn) {
  await turn.message(/Step 5 of 5/);
  await chat.quiet(400);
  expect(turn.messages().map(({ text }) => /Chomsky normal form|Step 5 of 5/.exec(text)?.[0])).toEqual([
    'Chomsky normal form',
    'Step 5 of 5',
  ]);
}

test.each([
  [/callback/, 500, false],
  [/callback/, 500, true],
  [/threads$/, 500, true],
  [/messages$/, 500, false],
  [/messages$/, 500, true],
  [/messages$/, 429, false],
])('Discord: %s gets %i (after taking effect: %s)', async (route, status, after) => {
  discord.failNext(route, status, { retry_after: 1 }, { after });
  const turn = discord.command(CNF, someone());
  await expectOnce(discord, turn);
  expect([discord.faults, turn.messages()[1].thread]).toEqual([[], turn.messages()[0].id]);
});

test.each([
  [/postMessage/, 500, {}],
  [/postMessage/, 429, {}],
  [/respond/, 500, { channel: 'outside' }],
])('Slack: %s gets %i', async (route, status, where) => {
  slack.failNext(route, status);
  await expectOnce(slack, slack.command(CNF, someone(where)));
  expect(slack.faults).toEqual([]);
});

test('Discord: a locked thread leaves the working in place', async () => {
  discord.failNext(/messages$/, 403, { code: 160005, message: 'Thread is locked' });
  const turn = discord.command(CNF, someone());
  await expectOnce(discord, turn);
  expect(turn.messages()[1].thread).toBeUndefined();
});

test('Slack: the bot comes back even if Slack is down when it first tries', async () => {
  for (const _ of [1, 2, 3, 4]) slack.failNext(/connections.open/, 500);
  slack.dropSockets();
  await until(() => slack.sockets.size > 0, 'a new socket', 40_000);
  await expectOnce(slack, slack.command(CNF, someone()));
  expect(slack.sockets.size).toBe(1);
});

describe.each(chats)('$name', (chat) => {
  test('a request sent while the socket is down is answered once', async () => {
    chat.dropSockets();
    await expectOnce(chat, chat.mention(CNF, someone()));
  });

  test('a command delivered twice is answered once', async () => {
    const turn = chat.command(CNF, someone());
    chat.repeatLast();
    await expectOnce(chat, turn);
  });

  test('a quiz goes on when its question is deleted', async () => {
    const host = someone();
    const question = await chat.command('/quiz start sets questions:1', host).message(/Question 1/);
    question.deleted = true;
    await chat.press(question, '1', host).message(/answer is in/);
    expect((await chat.press(question, 'Move on', host).message(/round is over/)).text).toContain('1 vote');
  });
});

test('the log is JSON, and holds no token and no message text', () => {
  const lines = world.bot.stderr
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines).toContainEqual(
    expect.objectContaining({ msg: 'request', command: 'cnf', outcome: 'answered' }),
  );
  expect(world.bot.stderr + world.bot.stdout).not.toMatch(/aSb|good/);
});

test('on SIGTERM a deferred request is finished, even though its placeholder was deleted', async () => {
  const turn = discord.command(SLOW, someone());
  await until(() => turn.deferred, 'the deferral');
  turn.original.deleted = true;
  expect(await world.bot.stop('SIGTERM')).toBe(0);
  expect(turn.messages()).toMatchObject([
    { text: expect.stringContaining('time limit of 10 s'), onlyFor: expect.any(String) },
  ]);
});

test('two processes share the shards, the sockets and the database, and report their health', async () => {
  const sharded = await new Discord().start();
  const listener = createServer().listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const { port } = listener.address();
  listener.close();
  const settings = (id) => ({ ...world.env, DISCORD_SHARD_COUNT: '2', DISCORD_SHARD_IDS: id });
  const bots = [
    await startBot([sharded, slack], { ...settings('0'), HEALTH_PORT: String(port) }),
    await startBot([sharded, slack], settings('1')),
  ];
  try {
    for (const space of ['main', 'other'])
      await expectOnce(sharded, sharded.command(CNF, someone({ space })));
    expect(bots.map(({ stderr }) => stderr.match(/"platform":"discord"/g).length)).toEqual([1, 1]);

    // Slack's payloads go to each connection in turn.
    const turn = slack.mention(CNF, someone());
    slack.repeatLast();
    await expectOnce(slack, turn);
    for (const _ of bots) await slack.press(turn.messages()[0], 'Style', someone()).message(/Sudkamp/);

    const health = () => fetch(`http://127.0.0.1:${port}/health`);
    expect(await (await health()).json()).toEqual({ ok: true, discord: true, slack: true, database: true });
    slack.dropSockets();
    await until(async () => (await health()).status === 503, 'the outage to show');
  } finally {
    await Promise.all(bots.map((bot) => bot.stop()));
    sharded.stop();
  }
});
