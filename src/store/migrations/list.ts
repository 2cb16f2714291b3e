import type { Migration } from 'kysely';
import * as conversation from './001-conversation.js';

/** The stored format's version is the number of the last one. A released migration is never edited. */
export const MIGRATIONS: Record<string, Migration> = {
  '001-conversation': conversation,
};
