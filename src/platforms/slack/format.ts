import type { types } from '@slack/bolt';
import type { Layout } from '../../reply/layout.js';
import { type Page, type Pages, paginate } from '../../reply/pages.js';
import { type Dialect, markUp, pageLimits } from '../markup.js';

const SECTION_CHARACTERS = 3000;
const FILES_IN_A_MESSAGE = 10;
const FILE_BYTES = 20 * 1024 * 1024;

const escapeEntities = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

const SLACK: Dialect = {
  bold: '*',
  diff: '',
  escape: escapeEntities,
  // Slack has no escape for a backtick, so in a sentence its look-alike stands in.
  inlineCode: (text) => `\`${escapeEntities(text).replaceAll('`', 'ˋ')}\``,
};

export function pagesFor(layout: Layout, canAttach: boolean): Pages {
  const files = canAttach ? FILES_IN_A_MESSAGE : 0;
  return paginate(
    layout,
    pageLimits(SLACK, { characters: SECTION_CHARACTERS, files, fileBytes: FILE_BYTES }),
  );
}

export interface SlackMessage {
  text: string;
  blocks: types.KnownBlock[];
}

/** `verbatim` stops Slack from turning text into links and mentions. */
export function messageFor(page: Page): SlackMessage {
  const text = markUp(page, SLACK) || 'Attached:';
  return { text, blocks: [{ type: 'section', text: { type: 'mrkdwn', text, verbatim: true } }] };
}

/** Undoes what Slack does to typed text. Real links go first, so that an escaped `<expr>` survives. */
export function decode(text: string): string {
  return text
    .replace(/<(?:https?:\/\/|mailto:|tel:)[^<>|\s]*\|([^<>]*)>/g, '$1')
    .replace(/<(https?:\/\/[^<>|\s]*)>/g, '$1')
    .replace(/&(lt|gt|amp);/g, (_, name) => (name === 'lt' ? '<' : name === 'gt' ? '>' : '&'));
}
