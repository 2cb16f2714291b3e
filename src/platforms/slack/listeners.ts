import type { App } from '@slack/bolt';
import type { Services } from '../deliveries.js';
import { convertPosted } from '../posted.js';
import { deliver, type Target } from './deliver.js';
import { decode } from './format.js';
import { SHORTCUT } from './manifest.js';

interface Said {
  channel: string;
  user?: string | undefined;
  text?: string | undefined;
  ts: string;
  thread_ts?: string | undefined;
  bot_id?: string | undefined;
}

export function listen(app: App, { bot, deliveries, log }: Services): void {
  const { client } = app;
  const ask = async (message: string, target: Target): Promise<void> =>
    deliver(await bot.ask({ platform: 'slack', user: target.user }, { message }), target, log);

  app.command(/./, async ({ ack, command, respond }) => {
    await ack();
    const message = `${command.command} ${decode(command.text)}`.trim();
    const target = { client, channel: command.channel_id, user: command.user_id, respond, repeat: message };
    deliveries.once(`command:${command.trigger_id}`, () => ask(message, target));
  });

  app.shortcut({ type: 'message_action', callback_id: SHORTCUT }, async ({ ack, shortcut, respond }) => {
    await ack();
    const { message, channel, user, trigger_id } = shortcut;
    const target = {
      client,
      channel: channel.id,
      user: user.id,
      respond,
      thread: message.thread_ts ?? message.ts,
    };
    deliveries.once(`shortcut:${trigger_id}`, () => ask(convertPosted(decode(message.text ?? '')), target));
  });

  // Keyed on the message and not the event, as one message can arrive both as a mention and as a direct message.
  const onSaid = (
    { channel, user, text = '', ts, thread_ts, bot_id }: Said,
    self: string | undefined,
  ): void => {
    if (!user || bot_id) return;
    const thread = thread_ts ?? (channel.startsWith('D') ? undefined : ts);
    deliveries.once(`${channel}:${ts}`, () =>
      ask(decode(withoutMention(text, self)), { client, channel, user, thread }),
    );
  };
  app.event('app_mention', async ({ event, context }) => onSaid(event, context.botUserId));
  app.message(async ({ message, context }) => {
    if (message.channel_type === 'im' && (message.subtype === undefined || message.subtype === 'file_share'))
      onSaid(message, context.botUserId);
  });
}

function withoutMention(text: string, self: string | undefined): string {
  const mention = new RegExp(`<@${self}(?:\\|[^>]*)?>[,:]?`).exec(text);
  return mention
    ? text.slice(mention.index + mention[0].length).trim() || text.slice(0, mention.index)
    : text;
}
