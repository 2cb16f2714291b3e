import type { Migration } from 'kysely';
import * as conversation from './001-conversation.js';
import * as quizzes from './002-quizzes.js';
import * as deliveries from './003-deliveries.js';

/** The stored format's version is the number of the last one. A released migration is never edited. */
export const MIGRATIONS: Record<string, Migration> = {
  '001-conversation': conversation,
  '002-quizzes': quizzes,
  '003-deliveries': deliveries,
};
