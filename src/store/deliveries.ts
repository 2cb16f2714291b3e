import type { Database } from './store.js';

/** Resolves to whether this is the first claim on an event, by any process. */
export async function claimDelivery(db: Database, id: string): Promise<boolean> {
  const made = await db
    .insertInto('deliveries')
    .values({ id, created_at: Date.now() })
    .onConflict((conflict) => conflict.doNothing())
    .returning('id')
    .execute();
  return made.length > 0;
}
