import { setTimeout } from 'node:timers/promises';
import type { webApi } from '@slack/bolt';
import type { SlackMessage } from './format.js';

const CALL_MILLISECONDS = 15_000;
const TRIES = 3;

export async function post(
  client: webApi.WebClient,
  channel: string,
  thread: string | undefined,
  message: SlackMessage,
): Promise<string> {
  const plain = { unfurl_links: false, unfurl_media: false, parse: 'none' } as const;
  const { ts = '' } = await client.chat.postMessage({
    channel,
    ...message,
    ...plain,
    ...(thread && { thread_ts: thread }),
  });
  return ts;
}

/** A response address takes five messages and no files. Bolt's own `respond` cannot outlive a form, and never retries. */
export async function postToResponseUrl(
  url: string,
  message: SlackMessage,
  type: 'ephemeral' | 'in_channel',
  thread?: string,
): Promise<void> {
  const body = JSON.stringify({
    ...message,
    response_type: type,
    replace_original: false,
    thread_ts: thread,
  });
  for (let tries = 1; ; tries++) {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
      signal: AbortSignal.timeout(CALL_MILLISECONDS),
    });
    await response.arrayBuffer();
    const { ok, status, headers } = response;
    if (ok) return;
    if (tries === TRIES || (status !== 429 && status < 500))
      throw Object.assign(new Error('the response address refused'), { status });
    await setTimeout(1000 * Math.min(Number(headers.get('retry-after') ?? 0.25) || 1, 30));
  }
}
