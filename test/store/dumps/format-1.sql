-- Stored format 1, in SQL that both SQLite and PostgreSQL load. Never edit it: every later release must open it.
CREATE TABLE "kysely_migration" ("name" varchar(255) not null primary key, "timestamp" varchar(255) not null);
CREATE TABLE "kysely_migration_lock" ("id" varchar(255) not null primary key, "is_locked" integer default 0 not null);
CREATE TABLE "requests" ("id" text primary key, "space" text not null, "person" text not null, "thread" text, "private" integer not null, "input" text, "actions" text not null, "created_at" double precision not null);
CREATE INDEX "requests_by_person" on "requests" ("person", "space", "created_at");
CREATE INDEX "requests_by_thread" on "requests" ("space", "thread");
CREATE INDEX "requests_by_age" on "requests" ("created_at");
CREATE TABLE "settings" ("space" text not null, "channel" text not null, "style" text, "empty_sign" text, "mode" text, "timed_mode" text, "timed_until" double precision, constraint "settings_key" primary key ("space", "channel"));
CREATE TABLE "named_inputs" ("space" text not null, "name" text not null, "input" text not null, constraint "named_inputs_key" primary key ("space", "name"));
insert into kysely_migration values ('001-conversation', '2026-12-21T12:00:01.000Z');
insert into kysely_migration_lock values ('migration_lock', 0);
insert into requests values ('aaaaaaaaaaaaaaaaaaaaaaaa', 'discord:1', 'discord:2', '5', 0, '"S -> aSb | ε"', '[{"label":"Test a word","command":"derive","options":{},"fields":[{"name":"word","label":"Word"}]},{"label":"Style: pairs","command":"cnf","options":{"style":"pairs"}}]', 1797854400000);
insert into settings values ('discord:1', '', 'sudkamp', 'λ', null, null, null);
insert into settings values ('discord:1', '4', null, null, 'hints', 'off', 1798761600000);
insert into named_inputs values ('discord:1', 'hw3', 'S -> ab | c');
