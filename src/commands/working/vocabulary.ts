import type { StyleName } from '../../theory/grammar/chomsky.js';

/** What one textbook calls things. */
export interface Vocabulary {
  order: string;
  unitRule: string;
  nullable: string;
}

const USUAL = { unitRule: 'unit rule', nullable: 'Nullable' };

export const VOCABULARY: Record<StyleName, Vocabulary> = {
  sipser: { ...USUAL, order: "Sipser's order" },
  sudkamp: { order: "Sudkamp's order", unitRule: 'chain rule', nullable: 'NULL' },
  pairs: { ...USUAL, order: 'naming pairs' },
  compact: { ...USUAL, order: 'compact order' },
};
