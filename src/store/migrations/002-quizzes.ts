import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('rounds')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('space', 'text', required)
    .addColumn('channel', 'text', required)
    .addColumn('thread', 'text')
    .addColumn('running_in', 'text', (column) => column.unique())
    .addColumn('host', 'text', required)
    .addColumn('plan', 'text', required)
    .addColumn('phase', 'text', required)
    .addColumn('number', 'integer', required)
    .addColumn('due', 'double precision', required)
    .addColumn('question', 'text')
    .addColumn('asked', 'text', required)
    .addColumn('message', 'text')
    .addColumn('answered', 'integer', required)
    .addColumn('shown', 'integer', required)
    .addColumn('unanswered', 'integer', required)
    .addColumn('created_at', 'double precision', required)
    .execute();

  await schema
    .createTable('answers')
    .addColumn('round', 'text', required)
    .addColumn('number', 'integer', required)
    .addColumn('person', 'text', required)
    .addColumn('space', 'text', required)
    .addColumn('name', 'text', required)
    .addColumn('topic', 'text', required)
    .addColumn('exercise', 'text')
    .addColumn('level', 'integer', required)
    .addColumn('choice', 'integer')
    .addColumn('correct', 'integer', required)
    .addColumn('points', 'integer', required)
    .addColumn('feedback', 'text')
    .addColumn('practice', 'integer', required)
    .addColumn('revealed', 'integer', required)
    .addColumn('answered_at', 'double precision', required)
    .addPrimaryKeyConstraint('answers_key', ['round', 'number', 'person'])
    .execute();
  await schema.createIndex('answers_by_space').on('answers').columns(['space', 'answered_at']).execute();
  await schema.createIndex('answers_by_person').on('answers').column('person').execute();

  await schema
    .createTable('exercises')
    .addColumn('space', 'text', required)
    .addColumn('name', 'text', required)
    .addColumn('task', 'text', required)
    .addColumn('question', 'text', required)
    .addColumn('reference', 'text', required)
    .addPrimaryKeyConstraint('exercises_key', ['space', 'name'])
    .execute();
}
