import dotenv from 'dotenv';
import { z } from 'zod';

/** A setting that is missing or wrong. Its message is one line that says what to fix. */
export class SetupError extends Error {}

const address = z
  .url({ protocol: /^https?$/, error: 'must be an http or https address' })
  .transform((url) => url.replace(/\/+$/, ''));

const SETTINGS = z.object({
  DISCORD_TOKEN: z.string().optional(),
  DISCORD_GUILD_ID: z.string().regex(/^\d+$/, 'must be the number that "Copy Server ID" gives').optional(),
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
  const { SLACK_BOT_TOKEN, SLACK_APP_TOKEN } = parsed.data;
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
