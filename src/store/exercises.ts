import type { Schema } from './schema.js';
import type { Database } from './store.js';

export type Exercise = Omit<Schema['exercises'], 'space'>;

export async function exerciseNames(db: Database, space: string): Promise<string[]> {
  const rows = await db.selectFrom('exercises').select('name').where('space', '=', space).execute();
  return rows.map(({ name }) => name).sort();
}

export function findExercise(db: Database, space: string, name: string): Promise<Exercise | undefined> {
  return db
    .selectFrom('exercises')
    .selectAll()
    .where('space', '=', space)
    .where('name', '=', name)
    .executeTakeFirst();
}

export async function saveExercise(db: Database, space: string, exercise: Exercise): Promise<void> {
  await db
    .insertInto('exercises')
    .values({ space, ...exercise })
    .onConflict((conflict) => conflict.columns(['space', 'name']).doUpdateSet(exercise))
    .execute();
}

/** Resolves to whether there was one of that name. */
export async function removeExercise(db: Database, space: string, name: string): Promise<boolean> {
  const { numDeletedRows } = await db
    .deleteFrom('exercises')
    .where('space', '=', space)
    .where('name', '=', name)
    .executeTakeFirst();
  return numDeletedRows > 0n;
}
