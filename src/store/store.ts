import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Dialect, Kysely, Migrator, PostgresDialect, SqliteAdapter, SqliteDialect } from 'kysely';
import { MIGRATIONS } from './migrations/list.js';
import type { Schema } from './schema.js';

export type Database = Kysely<Schema>;

/** The database could not do it. The cause may quote a query, so it is for the log's codes only. */
export class StorageError extends Error {}

/** Short, since a request waits for the database and must be acknowledged within 3 s. */
const PATIENCE_MILLISECONDS = 1000;
const QUERY_MILLISECONDS = 2500;
const CONNECTIONS = 10;

function sqlite(url: string): Dialect {
  const dialect = new SqliteDialect({
    database: async () => {
      const path = url.startsWith('file://') ? fileURLToPath(url) : url.slice('file:'.length);
      mkdirSync(dirname(path), { recursive: true });
      const database = new (await import('libsql')).default(path);
      database.exec(`pragma busy_timeout = ${PATIENCE_MILLISECONDS}; pragma secure_delete = on`);
      try {
        database.exec('pragma journal_mode = wal; pragma synchronous = normal');
      } catch {
        // A read-only file keeps the journal that it has, and can still be read.
      }
      return database;
    },
  });
  // SQLite can roll a migration back, though Kysely does not assume so. Half of one would block every later start.
  dialect.createAdapter = () =>
    Object.defineProperty(new SqliteAdapter(), 'supportsTransactionalDdl', { value: true });
  return dialect;
}

function postgres(connectionString: string): Dialect {
  return new PostgresDialect({
    pool: async () => {
      const { Pool } = (await import('pg')).default;
      const pool = new Pool({
        connectionString,
        max: CONNECTIONS,
        connectionTimeoutMillis: QUERY_MILLISECONDS,
        query_timeout: QUERY_MILLISECONDS,
        allowExitOnIdle: true,
      });
      // A connection that drops is replaced. Unheard, its error would end the process.
      return pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined));
    },
  });
}

/** Opens and migrates the database on first use, and again after that has failed. */
export class Store {
  private opening: Promise<Database> | undefined;

  constructor(
    private readonly url: string,
    private readonly onFailure: (cause: unknown) => void = () => undefined,
  ) {}

  get isOpen(): boolean {
    return this.opening !== undefined;
  }

  async use<T>(work: (db: Database) => Promise<T>): Promise<T> {
    try {
      this.opening ??= this.open();
      return await work(await this.opening);
    } catch (cause) {
      this.onFailure(cause);
      throw new StorageError('the database is unavailable', { cause });
    }
  }

  /** For what an answer can do without: undefined if the database fails or is slow. */
  async attempt<T>(work: (db: Database) => Promise<T>): Promise<T | undefined> {
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<undefined>((resolve) => {
      timer = setTimeout(() => resolve(undefined), PATIENCE_MILLISECONDS);
    });
    return Promise.race([this.use(work).catch(() => undefined), late]).finally(() => clearTimeout(timer));
  }

  async close(): Promise<void> {
    const db = await this.opening?.catch(() => undefined);
    this.opening = undefined;
    await db?.destroy();
  }

  private async open(): Promise<Database> {
    const db = new Kysely<Schema>({
      dialect: this.url.startsWith('file:') ? sqlite(this.url) : postgres(this.url),
    });
    const { error } = await new Migrator({
      db,
      provider: { getMigrations: async () => MIGRATIONS },
    }).migrateToLatest();
    if (!error) return db;
    this.opening = undefined;
    await db.destroy().catch(() => undefined);
    throw error;
  }
}
