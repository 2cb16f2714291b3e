import { type Message, type OmitPartialGroupDMChannel, PermissionFlagsBits } from 'discord.js';
import type { Response } from '../../bot/exchange.js';
import type { Services } from '../deliveries.js';
import { withAttachments } from './attachments.js';
import { messageFor, pagesFor } from './format.js';
import { type Permissions, postInThread } from './threads.js';

type Incoming = OmitPartialGroupDMChannel<Message>;

/** A mention of the bot, or any direct message, is a command. */
export async function onMessage(message: Incoming, { bot, log }: Services): Promise<void> {
  const text = addressedText(message);
  if (text === undefined) return;
  const response = await bot.ask(
    { platform: 'discord', user: message.author.id },
    withAttachments({ message: text }, [...message.attachments.values()]),
  );
  if (response.private && message.inGuild() && (await sentDirectly(message, response))) return;

  const permissions: Permissions = message.inGuild()
    ? message.channel.permissionsFor(message.client.user)
    : undefined;
  const may = (flag: bigint): boolean => permissions?.has(flag) ?? true;
  const pages = pagesFor(response.layout, may(PermissionFlagsBits.AttachFiles));
  const reference = may(PermissionFlagsBits.ReadMessageHistory) && {
    reply: { messageReference: message.id, failIfNotExists: false },
  };
  const posted = await message.channel.send({ ...messageFor(pages.answer), ...reference });
  for (const page of await postInThread(posted, pages, permissions, log))
    await message.channel.send(messageFor(page));
}

function addressedText(message: Incoming): string | undefined {
  if (message.author.bot || message.system) return undefined;
  // Discord's picker offers the bot's own role under the same name as the bot.
  const role = message.guild?.roles.botRoleFor(message.client.user);
  const mention = new RegExp(`<@!?${message.client.user.id}>${role ? `|<@&${role.id}>` : ''}`).exec(
    message.content,
  );
  if (!mention) return message.guildId ? undefined : message.content;
  return (
    message.content
      .slice(mention.index + mention[0].length)
      .replace(/^[,:]/, '')
      .trim() || message.content.slice(0, mention.index)
  );
}

/** Only an interaction can be answered privately in a channel. A person may have direct messages turned off. */
async function sentDirectly({ author }: Incoming, { layout }: Response): Promise<boolean> {
  const { answer, working } = pagesFor(layout, true);
  try {
    for (const page of [answer, ...working]) await author.send(messageFor(page));
    return true;
  } catch {
    return false;
  }
}
