import type { Layout } from '../reply/layout.js';

export type PlatformName = 'discord' | 'slack' | 'terminal';

/** Who asked, and where. */
export interface Origin {
  platform: PlatformName;
  user: string;
}

/** What a platform is to show. */
export interface Response {
  layout: Layout;
  /** For its author's eyes only. */
  private: boolean;
  failure?: 'syntax' | 'usage' | 'limit' | 'internal';
}
