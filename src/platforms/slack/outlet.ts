import type { Outlet } from '../../bot/exchange.js';
import { type Link, publish } from './deliver.js';
import { messageFor, pagesFor } from './format.js';

export function outletOf(link: Link, team: string | undefined): Outlet {
  return {
    audience: 'chat',
    // A bot token is good for one workspace, and a shared database may hold the rounds of others.
    serves: ({ space }) => space === `slack:${team}`,
    post: (channel, thread, post) => publish(post, { channel, thread }, link),
    async edit(channel, _thread, ts, { layout, buttons }) {
      await link.client.chat.update({
        channel,
        ts,
        ...messageFor(pagesFor(layout, true).answer, buttons),
        parse: 'none',
      });
    },
  };
}
