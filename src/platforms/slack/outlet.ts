import type { Outlet } from '../../bot/exchange.js';
import { type Link, publish } from './deliver.js';
import { messageFor, pagesFor } from './format.js';

export function outletOf(link: Link, team: string | undefined): Outlet {
  return {
    audience: 'chat',
    // A bot token is good for one workspace, and a shared database may hold the rounds of others.
    serves: ({ space }) => space === `slack:${team}`,
    // Once the first message is out, a later failure must not lead to its being posted again.
    async post(channel, thread, post) {
      let first: string | undefined;
      const sending = publish(post, { channel, thread }, link, (_thread, id) => {
        first = id;
      });
      return sending.catch((error) => first ?? Promise.reject(error));
    },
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
