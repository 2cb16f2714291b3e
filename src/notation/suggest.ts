import { distance } from 'fastest-levenshtein';
import { type Prose, prose } from '../reply/prose.js';
import { minBy } from '../theory/collections.js';

const sorted = (word: string): string => [...word].sort().join('');

/** The candidate that the word is a likely slip for. */
export function closest(word: string, candidates: readonly string[]): string | undefined {
  const typed = word.toLowerCase().slice(0, 40);
  // Swapped letters are one slip, though they cost two edits.
  const slips = (candidate: string): number =>
    sorted(typed) === sorted(candidate) ? 0.5 : distance(typed, candidate);
  const best = minBy(candidates, slips);
  return best !== undefined && slips(best) <= (typed.length > 4 ? 2 : 1) ? best : undefined;
}

export function didYouMean(suggestion: string | undefined): Prose {
  return suggestion === undefined ? [] : prose` Did you mean ${suggestion}?`;
}
