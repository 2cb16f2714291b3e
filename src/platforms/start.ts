import { loadConfig, reportSetupError } from '../config.js';

/** Runs until the user or the system ends it, and resolves to the exit code. */
export async function start(chatOnly: boolean): Promise<number> {
  try {
    const config = loadConfig();
    if (!chatOnly && (config.DISCORD_TOKEN || config.SLACK_BOT_TOKEN))
      return await (await import('./serve.js')).serve(config);
    if (!chatOnly) console.log('No DISCORD_TOKEN or SLACK_BOT_TOKEN is set, so this is the terminal chat.');
    await (await import('./terminal/chat.js')).chat(config);
    return 0;
  } catch (error) {
    return reportSetupError(error);
  }
}
