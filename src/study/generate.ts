import type { Topic } from '../commands/topics.js';
import { Random } from '../theory/random.js';
import type { Level, Maker, Question } from './question.js';
import { writeGrammar } from './questions/described.js';
import { matchingExpression } from './questions/expression.js';
import { brokenRule, convertToChomsky, mistake } from './questions/normal-form.js';
import { cykCell, member } from './questions/parsing.js';
import { pumpingGame } from './questions/pumping.js';
import { chainSet, nullableSet, reachSet, termSet } from './questions/sets.js';

const MAKERS: Record<Topic, Maker> = {
  nullable: nullableSet,
  chain: chainSet,
  term: termSet,
  reach: reachSet,
  cyk: cykCell,
  member,
  form: brokenRule,
  mistake,
  cnf: convertToChomsky,
  grammar: writeGrammar,
  regex: matchingExpression,
  pump: pumpingGame,
};

/** After this many repeats a level's bank counts as used up, and the other levels are drawn on. */
const REPEATS_BEFORE_WIDENING = 60;

export interface Order {
  topic: Topic;
  level: Level;
  seed: number;
  /** The keys of the round's earlier questions. */
  asked: string[];
}

/** The same order always gives the same question. */
export function generate({ topic, level, seed, asked }: Order): Question {
  const random = new Random(seed);
  for (let repeats = 0; ; ) {
    const draft = MAKERS[topic](
      random,
      repeats < REPEATS_BEFORE_WIDENING ? level : random.pick([0, 1, 2] as const),
    );
    if (draft && !asked.includes(draft.key)) return { ...draft, topic };
    if (draft) repeats++;
  }
}
