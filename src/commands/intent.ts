import { type Source, slice, trimmed, usageError } from '../notation/source.js';
import type { EmptySign } from '../notation/spellings.js';
import { closest, didYouMean } from '../notation/suggest.js';
import { listOf, prose } from '../reply/prose.js';
import type { StyleName } from '../theory/grammar/chomsky.js';
import type { Answer, Declaration } from './command.js';
import type { Mode } from './request.js';

export type CourseIntent =
  | { action: 'show' }
  | { action: 'style'; style: StyleName | undefined }
  | { action: 'empty'; sign: EmptySign | undefined }
  | { action: 'mode'; mode: Mode | undefined; here: boolean; until: number | undefined }
  | { action: 'save'; name: string; input: string }
  | { action: 'exercise'; name: string; task: string; question: string; reference: string }
  | { action: 'export' }
  | { action: 'remove'; name: string };

export interface QuizIntent {
  action: 'start' | 'stop' | 'scores' | 'practice';
  topic: string | undefined;
  level: 0 | 1 | 2;
  questions: number;
  seconds: number | undefined;
}

/** What a command wants of the store. A worker reads the request, and the bot carries it out. */
export type Intent =
  ({ command: 'course' } & CourseIntent) | ({ command: 'quiz' } & QuizIntent) | { command: 'forget' };

export const intending = (intent: Intent): Answer => ({
  result: {},
  title: [],
  answer: [],
  working: [],
  intent,
});

export function firstWord(source: Source): [string, Source] {
  const [word = ''] = source.text.split(/\s/, 1);
  return [word.replace(/:$/, ''), trimmed(slice(source, word.length))];
}

export function oneOf<Choice extends string>(
  word: string,
  choices: readonly Choice[],
  example: string,
): Choice {
  const found = choices.find((choice) => choice === word.toLowerCase());
  if (found) return found;
  throw usageError(
    prose`Here I need ${listOf(choices, 'or', choices.length)}.${didYouMean(closest(word, choices))}`,
    example,
  );
}

export function actionNames({ subcommands = [] }: Declaration): string[] {
  return [...new Set(subcommands.map(({ usage }) => usage.split(' ')[0] ?? ''))];
}
