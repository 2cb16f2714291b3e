import type { EmptySign } from '../notation/spellings.js';
import type { StyleName } from '../theory/grammar/chomsky.js';

export interface File {
  name: string;
  bytes: Uint8Array;
}

/** What the conversation and the course add to a message. */
export interface Context {
  style?: StyleName;
  emptySign?: EmptySign;
}

export interface Request {
  message: string;
  /** Options that the platform delivered apart from the message. */
  options?: Record<string, string>;
  files?: File[];
  context?: Context;
}

export interface Failure {
  kind: 'syntax' | 'usage' | 'limit' | 'internal';
  message: string;
  line?: number;
  column?: number;
}

export type Outcome =
  | { ok: true; command: string; result: object; notes: string[]; text: string }
  | { ok: false; error: Failure };
