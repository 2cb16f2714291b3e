import type { RespondFn, webApi } from '@slack/bolt';
import type { Response } from '../../bot/exchange.js';
import { describeError, type Log } from '../../bot/log.js';
import type { Attachment, Layout } from '../../reply/layout.js';
import type { Page } from '../../reply/pages.js';
import { prose, shorten } from '../../reply/prose.js';
import { messageFor, pagesFor } from './format.js';

export interface Target {
  client: webApi.WebClient;
  channel: string;
  user: string;
  /** The thread that the request came from. */
  thread?: string | undefined;
  /** Reaches the asker even where the bot is no member. */
  respond?: RespondFn;
  /** A slash command leaves no message of its own, so the answer repeats it. */
  repeat?: string;
}

const LONGEST_REPEAT = 160;
const PLAIN = { unfurl_links: false, unfurl_media: false, parse: 'none' } as const;

export async function deliver(response: Response, target: Target, log: Log): Promise<void> {
  const { client, channel, respond } = target;
  const direct = channel.startsWith('D');
  if (response.private && (respond || !direct)) return whisper(response.layout, target);

  const layout = withRequest(response.layout, target.repeat);
  const { answer, working } = pagesFor(layout, true);
  const post = (page: Page, thread: string | undefined): Promise<webApi.ChatPostMessageResponse> =>
    client.chat.postMessage({ channel, ...messageFor(page), ...PLAIN, ...(thread && { thread_ts: thread }) });
  let thread: string | undefined;
  try {
    const { ts } = await post(answer, target.thread);
    thread = target.thread ?? ts;
  } catch (error) {
    if (!respond) throw error;
    log.info(describeError(error), 'cannot post, so using the response address');
    return throughResponseUrl(layout, respond, 'in_channel');
  }
  for (const page of working) if (page.parts.length > 0) await post(page, thread);
  // A file appears some time after its upload, so files go last.
  const files = [answer, ...working].flatMap((page) => page.files);
  if (files.length > 0) await upload(files, { ...target, thread }, log);
}

function withRequest(layout: Layout, request: string | undefined): Layout {
  if (request === undefined) return layout;
  return {
    ...layout,
    answer: [{ kind: 'prose', prose: prose`${shorten(request, LONGEST_REPEAT)}` }, ...layout.answer],
  };
}

async function whisper(layout: Layout, { client, channel, user, thread, respond }: Target): Promise<void> {
  if (respond) return throughResponseUrl(layout, respond, 'ephemeral');
  const { answer, working } = pagesFor(layout, false);
  for (const page of [answer, ...working]) {
    await client.chat.postEphemeral({
      channel,
      user,
      ...messageFor(page),
      parse: 'none',
      ...(thread && { thread_ts: thread }),
    });
  }
}

/** A response address takes five messages and no files. */
async function throughResponseUrl(
  layout: Layout,
  respond: RespondFn,
  type: 'ephemeral' | 'in_channel',
): Promise<void> {
  const { answer, working } = pagesFor(layout, false);
  for (const page of [answer, ...working])
    await respond({ ...messageFor(page), response_type: type, replace_original: false });
}

async function upload(files: Attachment[], { client, channel, thread }: Target, log: Log): Promise<void> {
  const uploads = files.map(({ name, bytes, alt }) => ({
    filename: name,
    file: Buffer.from(bytes),
    ...(alt && { alt_text: shorten(alt, 500) }),
  }));
  try {
    await client.filesUploadV2({
      channel_id: channel,
      file_uploads: uploads,
      ...(thread ? { thread_ts: thread } : {}),
    } as webApi.FilesUploadV2Arguments);
  } catch (error) {
    log.info(describeError(error), 'could not upload');
    const text = 'I could not attach the files here. Add me to this channel, or ask me in a direct message.';
    await client.chat.postMessage({ channel, text, ...(thread && { thread_ts: thread }) });
  }
}
