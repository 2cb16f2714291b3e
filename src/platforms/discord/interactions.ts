import type { ChatInputCommandInteraction, Interaction } from 'discord.js';
import { findCommand } from '../../commands/list.js';
import type { Request } from '../../commands/request.js';
import type { Services } from '../deliveries.js';
import { respond } from './respond.js';

export async function onInteraction(interaction: Interaction, { bot, log }: Services): Promise<void> {
  if (!interaction.isChatInputCommand()) return;
  await respond(
    interaction,
    bot.ask({ platform: 'discord', user: interaction.user.id }, requestOf(interaction)),
    false,
    log,
  );
}

function requestOf({ commandName, options }: ChatInputCommandInteraction): Request {
  const inputName = findCommand(commandName)?.input.name;
  const input = options.data.find(({ name }) => name === inputName)?.value ?? '';
  const others = options.data
    .filter(({ name }) => name !== inputName)
    .map(({ name, value }) => [name, String(value)]);
  return { message: `/${commandName} ${input}`, options: Object.fromEntries(others) };
}
