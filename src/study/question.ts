import type { Task } from '../commands/marking/mark.js';
import type { Block } from '../reply/document.js';
import type { Prose } from '../reply/prose.js';
import type { Random } from '../theory/random.js';

export interface Choice {
  text: string;
  /** The slip that leads to a wrong choice. */
  why?: Prose;
}

/** `grammar` asks for any grammar of the input's language. */
export type FreeTask = Task | 'grammar';

/** A question is stored while its round runs, so fields may only be added. */
export type Question = {
  topic: string;
  /** Equal for two questions that a round must not both have. */
  key: string;
  prompt: Block[];
  /** A request whose working explains the answer. */
  explain?: string;
} & ({ choices: Choice[]; right: number } | { task: FreeTask; input: string; solution: Block[] });

/** 0 is easy, and 2 is hard. */
export type Level = 0 | 1 | 2;

type Draft<Q> = Q extends Question ? Omit<Q, 'topic'> : never;

/** Gives nothing where what it drew makes no good question, and is then asked again. */
export type Maker = (random: Random, level: Level) => Draft<Question> | undefined;

const WRONG_CHOICES = 3;

/** The right choice in a random place among the first three different wrong ones. */
export function choicesOf(
  random: Random,
  right: string,
  wrong: Choice[],
): { choices: Choice[]; right: number } | undefined {
  const seen = new Set([right]);
  const kept = wrong.filter(({ text }) => seen.size < seen.add(text).size).slice(0, WRONG_CHOICES);
  if (kept.length < WRONG_CHOICES) return undefined;
  const choices = random.shuffled([{ text: right }, ...kept]);
  return { choices, right: choices.findIndex(({ text }) => text === right) };
}
