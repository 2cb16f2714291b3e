import type { Kysely } from 'kysely';

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('requests')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('space', 'text', (column) => column.notNull())
    .addColumn('person', 'text', (column) => column.notNull())
    .addColumn('thread', 'text')
    .addColumn('private', 'integer', (column) => column.notNull())
    .addColumn('input', 'text')
    .addColumn('actions', 'text', (column) => column.notNull())
    .addColumn('created_at', 'double precision', (column) => column.notNull())
    .execute();
  await schema
    .createIndex('requests_by_person')
    .on('requests')
    .columns(['person', 'space', 'created_at'])
    .execute();
  await schema.createIndex('requests_by_thread').on('requests').columns(['space', 'thread']).execute();
  await schema.createIndex('requests_by_age').on('requests').column('created_at').execute();

  await schema
    .createTable('settings')
    .addColumn('space', 'text', (column) => column.notNull())
    .addColumn('channel', 'text', (column) => column.notNull())
    .addColumn('style', 'text')
    .addColumn('empty_sign', 'text')
    .addColumn('mode', 'text')
    .addColumn('timed_mode', 'text')
    .addColumn('timed_until', 'double precision')
    .addPrimaryKeyConstraint('settings_key', ['space', 'channel'])
    .execute();

  await schema
    .createTable('named_inputs')
    .addColumn('space', 'text', (column) => column.notNull())
    .addColumn('name', 'text', (column) => column.notNull())
    .addColumn('input', 'text', (column) => column.notNull())
    .addPrimaryKeyConstraint('named_inputs_key', ['space', 'name'])
    .execute();
}
