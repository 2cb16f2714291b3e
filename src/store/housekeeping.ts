import { oldestKept } from './requests.js';
import type { Database } from './store.js';

const REDELIVERED_WITHIN_MILLISECONDS = 60 * 60 * 1000;

export async function expire(db: Database): Promise<void> {
  await db.deleteFrom('requests').where('created_at', '<=', oldestKept()).execute();
  await db
    .deleteFrom('deliveries')
    .where('created_at', '<=', Date.now() - REDELIVERED_WITHIN_MILLISECONDS)
    .execute();
  await db.deleteFrom('rounds').where('created_at', '<=', oldestKept()).execute();
  await db
    .updateTable('answers')
    .set({ feedback: null })
    .where('feedback', 'is not', null)
    .where('answered_at', '<=', oldestKept())
    .execute();
}

/** Everything about one person, in every space. Resolves to the number of rows. */
export function erase(db: Database, person: string): Promise<number> {
  return db.transaction().execute(async (tx) => {
    const requests = await tx.deleteFrom('requests').where('person', '=', person).executeTakeFirst();
    const answers = await tx.deleteFrom('answers').where('person', '=', person).executeTakeFirst();
    await tx.deleteFrom('rounds').where('host', '=', person).where('running_in', 'is', null).execute();
    // Others may be playing a round that this person started.
    await tx.updateTable('rounds').set({ host: '' }).where('host', '=', person).execute();
    return Number(requests.numDeletedRows + answers.numDeletedRows);
  });
}
