import { LimitError } from './limits.js';

class Spent extends Error {}

export type Meter = Pick<Budget, 'spend'>;

/** Bounds a search by work done and not by time, so that its outcome is the same on every machine. */
export class Budget {
  constructor(private left: number) {}

  spend(work: number): void {
    this.left -= work;
    if (this.left < 0) throw new Spent();
  }

  /** The same budget, for work whose unit costs more. */
  dearer(factor: number): Meter {
    return { spend: (work) => this.spend(work * factor) };
  }
}

/** Undefined if the search ran out of work, or built something past a limit. */
export function withinBudget<T>(work: number, search: (budget: Budget) => T): T | undefined {
  try {
    return search(new Budget(work));
  } catch (error) {
    if (error instanceof Spent || error instanceof LimitError) return undefined;
    throw error;
  }
}
