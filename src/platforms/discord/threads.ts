import {
  ChannelType,
  type Message,
  PermissionFlagsBits,
  type PermissionsBitField,
  ThreadAutoArchiveDuration,
} from 'discord.js';
import { describeError, type Log } from '../../bot/log.js';
import type { Page, Pages } from '../../reply/pages.js';
import { messageFor, threadName } from './format.js';

const THREAD_PERMISSIONS = [
  PermissionFlagsBits.CreatePublicThreads,
  PermissionFlagsBits.SendMessagesInThreads,
];

export type Permissions = Readonly<PermissionsBitField> | null | undefined;

export function canThread(message: Message, permissions: Permissions): boolean {
  // A server where only the user installed the app has no channels in the cache.
  const type = message.client.channels.cache.get(message.channelId)?.type;
  const takesThreads = type === ChannelType.GuildText || type === ChannelType.GuildAnnouncement;
  return takesThreads && permissions?.has(THREAD_PERMISSIONS) === true;
}

/** Posts the working in a thread under the answer, and resolves to the pages that could not go there. */
export async function postInThread(
  answer: Message,
  pages: Pages,
  permissions: Permissions,
  log: Log,
): Promise<Page[]> {
  const waiting = [...pages.working];
  if (waiting.length === 0 || !canThread(answer, permissions)) return waiting;
  try {
    const thread = await answer.startThread({
      name: threadName(pages.answer),
      autoArchiveDuration: ThreadAutoArchiveDuration.OneDay,
    });
    for (const page of pages.working) {
      await thread.send(messageFor(page));
      waiting.shift();
    }
  } catch (error) {
    log.info(describeError(error), 'no thread, so answering in place');
  }
  return waiting;
}
