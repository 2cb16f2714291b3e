import { oldestKept } from './requests.js';
import type { Database } from './store.js';

export async function expire(db: Database): Promise<void> {
  await db.deleteFrom('requests').where('created_at', '<=', oldestKept()).execute();
}

/** Everything about one person, in every space. Resolves to the number of rows. */
export function erase(db: Database, person: string): Promise<number> {
  return db.transaction().execute(async (tx) => {
    const requests = await tx.deleteFrom('requests').where('person', '=', person).executeTakeFirst();
    return Number(requests.numDeletedRows);
  });
}
