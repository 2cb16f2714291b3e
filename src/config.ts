import dotenv from 'dotenv';
import { z } from 'zod';

/** A setting that is missing or wrong. Its message is one line that says what to fix. */
export class SetupError extends Error {}

/** Prints the line and gives the exit code. Any other error is passed on. */
export function reportSetupError(error: unknown): number {
  if (!(error instanceof SetupError)) throw error;
  console.error(error.message);
  return 2;
}

const wholeNumber = (most: number): z.ZodType<number, string> =>
  z
    .string()
    .refine(
      (text) => /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= most,
      `must be a whole number from 1 to ${most}`,
    )
    .transform(Number);

const address = z
  .url({ protocol: /^https?$/, error: 'must be an http or https address' })
  .transform((url) => url.replace(/\/+$/, ''));

const SETTINGS = z.object({
  DISCORD_TOKEN: z.string().optional(),
  DISCORD_GUILD_ID: z.string().regex(/^\d+$/, 'must be the number that "Copy Server ID" gives').optional(),
  DISCORD_SHARD_COUNT: wholeNumber(10_000).optional(),
  DISCORD_SHARD_IDS: z
    .string()
    .regex(/^\d+(?: *, *\d+)*$/, 'must be numbers with commas between, such as 0,1')
    .transform((list) => list.split(',').map(Number))
    .optional(),
  DISCORD_API_URL: address.optional(),
  SLACK_BOT_TOKEN: z
    .string()
    .startsWith('xoxb-', 'must start with xoxb-: copy it from OAuth & Permissions')
    .optional(),
  SLACK_APP_TOKEN: z
    .string()
    .startsWith('xapp-', 'must start with xapp-: make one under Basic Information, App-Level Tokens')
    .optional(),
  SLACK_API_URL: address.optional(),
  DATABASE_URL: z
    .string()
    .regex(/^(?:file:.|postgres(?:ql)?:\/\/)/, 'must be file: and a path, or a postgres:// address')
    .default('file:sentential.db'),
  HEALTH_PORT: wholeNumber(65_535).optional(),
  HEALTH_HOST: z.string().default('127.0.0.1'),
  LOG_LEVEL: z
    .enum(['debug', 'info', 'warn', 'error', 'silent'], 'must be debug, info, warn, error or silent')
    .default('info'),
});

export type Config = z.infer<typeof SETTINGS>;

export function loadConfig(): Config {
  dotenv.config({ quiet: true });
  const entries = Object.entries(process.env).flatMap(([name, value]) =>
    value?.trim() ? [[name, value.trim()]] : [],
  );
  const parsed = SETTINGS.safeParse(Object.fromEntries(entries));
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    throw new SetupError(`${issue?.path.join('.')} ${issue?.message}.`);
  }
  const { SLACK_BOT_TOKEN, SLACK_APP_TOKEN, DISCORD_SHARD_IDS, DISCORD_SHARD_COUNT = 0 } = parsed.data;
  if (DISCORD_SHARD_IDS?.some((id) => id >= DISCORD_SHARD_COUNT))
    throw new SetupError('DISCORD_SHARD_COUNT must be set, and greater than each of DISCORD_SHARD_IDS.');
  if (SLACK_BOT_TOKEN && !SLACK_APP_TOKEN) {
    throw new SetupError(
      'SLACK_APP_TOKEN is missing: make one with the scope connections:write under Basic Information, App-Level Tokens.',
    );
  }
  if (SLACK_APP_TOKEN && !SLACK_BOT_TOKEN) {
    throw new SetupError(
      'SLACK_BOT_TOKEN is missing: install the app, then copy it from OAuth & Permissions.',
    );
  }
  return parsed.data;
}
