import type { Schema } from './schema.js';
import type { Database } from './store.js';

export type Setting = Schema['settings'];
export type SettingChange = Partial<Omit<Setting, 'space' | 'channel'>>;

/** Those of one space, or of all. */
export function settingsOf(db: Database, space?: string): Promise<Setting[]> {
  const all = db.selectFrom('settings').selectAll().orderBy('channel');
  return (space === undefined ? all : all.where('space', '=', space)).execute();
}

export async function changeSetting(
  db: Database,
  space: string,
  channel: string,
  change: SettingChange,
): Promise<void> {
  await db
    .insertInto('settings')
    .values({ space, channel, ...change })
    .onConflict((conflict) => conflict.columns(['space', 'channel']).doUpdateSet(change))
    .execute();
}

export async function namesOf(db: Database, space: string): Promise<string[]> {
  const rows = await db.selectFrom('named_inputs').select('name').where('space', '=', space).execute();
  return rows.map(({ name }) => name).sort();
}

export async function namedInputs(db: Database, space: string, names: string[]): Promise<[string, string][]> {
  if (names.length === 0) return [];
  const rows = await db
    .selectFrom('named_inputs')
    .select(['name', 'input'])
    .where('space', '=', space)
    .where('name', 'in', names)
    .execute();
  return rows.map(({ name, input }) => [name, input]);
}

export async function saveNamed(db: Database, space: string, name: string, input: string): Promise<void> {
  await db
    .insertInto('named_inputs')
    .values({ space, name, input })
    .onConflict((conflict) => conflict.columns(['space', 'name']).doUpdateSet({ input }))
    .execute();
}

/** Resolves to whether there was anything of that name. */
export async function removeNamed(db: Database, space: string, name: string): Promise<boolean> {
  const { numDeletedRows } = await db
    .deleteFrom('named_inputs')
    .where('space', '=', space)
    .where('name', '=', name)
    .executeTakeFirst();
  return numDeletedRows > 0n;
}
