import type { TextPart } from '../reply/layout.js';
import type { Page, PageLimits } from '../reply/pages.js';
import type { Prose } from '../reply/prose.js';

/** How one platform's Markdown differs from the other's. */
export interface Dialect {
  bold: string;
  /** Names the language of a block of changes, where the platform colours it. */
  diff: string;
  escape(text: string): string;
  inlineCode(text: string): string;
}

/** The answer and its working together are five messages at most. */
const WORKING_PAGES = 4;
const ZERO_WIDTH_SPACE = '\u200b';

/** No two backticks touch, so none can close a fence. The reader drops the zero-width spaces again. */
export function breakBackticks(text: string): string {
  return text.replace(/`(?=`)/g, `\`${ZERO_WIDTH_SPACE}`);
}

function markUpProse(sentence: Prose, dialect: Dialect): string {
  return sentence
    .map((span) =>
      typeof span === 'string'
        ? dialect.escape(span)
        : dialect.inlineCode(span.code.replace(/\s*[\r\n]\s*/g, ' ') || ' '),
    )
    .join('');
}

function markUpPart(part: TextPart, dialect: Dialect): string {
  if (part.kind === 'code') {
    return `\`\`\`${part.diff ? dialect.diff : ''}\n${dialect.escape(breakBackticks(part.lines.join('\n')))}\n\`\`\``;
  }
  const heading = part.heading ? dialect.bold + markUpProse(part.heading, dialect) + dialect.bold : '';
  return heading + markUpProse(part.prose, dialect);
}

export function markUp({ parts }: Page, dialect: Dialect): string {
  const opensSection = (part: TextPart, index: number): boolean =>
    index > 0 && part.kind === 'prose' && part.heading !== undefined;
  return parts
    .map((part, index) => (opensSection(part, index) ? '\n' : '') + markUpPart(part, dialect))
    .join('\n');
}

export function pageLimits(
  dialect: Dialect,
  limits: Pick<PageLimits, 'characters' | 'files' | 'fileBytes'>,
): PageLimits {
  return { ...limits, workingPages: WORKING_PAGES, measure: (part) => markUpPart(part, dialect).length };
}
