import type { ChatInputCommandInteraction, Interaction } from 'discord.js';
import { findCommand } from '../../commands/list.js';
import type { Request } from '../../commands/request.js';
import type { Services } from '../deliveries.js';
import { convertPosted } from '../posted.js';
import { withAttachments } from './attachments.js';
import { respond } from './respond.js';

export async function onInteraction(interaction: Interaction, { bot, log }: Services): Promise<void> {
  const origin = { platform: 'discord', user: interaction.user.id } as const;
  if (interaction.isChatInputCommand()) {
    await respond(
      interaction,
      bot.ask(origin, requestOf(interaction)),
      /^check\b/.test(interaction.commandName),
      log,
    );
  } else if (interaction.isMessageContextMenuCommand()) {
    const { content, attachments } = interaction.targetMessage;
    const files = /->|→|=>|:=/.test(content) ? [] : [...attachments.values()].slice(0, 1);
    const request = withAttachments({ message: convertPosted(files.length > 0 ? '' : content) }, files);
    await respond(interaction, bot.ask(origin, request), false, log);
  }
}

function requestOf({ commandName, options }: ChatInputCommandInteraction): () => Promise<Request> {
  const inputName = findCommand(commandName)?.input.name;
  const input = options.data.find(({ name }) => name === inputName)?.value ?? '';
  const others = options.data.filter(({ name, attachment }) => name !== inputName && !attachment);
  return withAttachments(
    {
      message: `/${commandName} ${input}`,
      options: Object.fromEntries(others.map(({ name, value }) => [name, String(value)])),
    },
    options.data.flatMap(({ attachment }) => attachment ?? []),
  );
}
