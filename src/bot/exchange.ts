import type { Field } from '../commands/actions.js';
import type { Failure } from '../commands/request.js';
import { type Block, brief } from '../reply/document.js';
import { type Layout, layOut } from '../reply/layout.js';
import type { Prose } from '../reply/prose.js';

export type PlatformName = 'discord' | 'slack' | 'terminal';

/** Who asked, and where. */
export interface Origin {
  platform: PlatformName;
  /** The server, workspace or direct conversation, with its platform. Nothing stored is shared between two. */
  space: string;
  /** With the platform, and the workspace where ids are its own. */
  person: string;
  name: string;
  /** For a thread, the channel that it is in. */
  channel: string;
  thread?: string | undefined;
  /** Nobody else is in this conversation. */
  alone: boolean;
  /** Asks the platform afresh. */
  manages(): Promise<boolean>;
}

export interface Button {
  label: string;
  id: string;
}

export interface Form {
  id: string;
  title: string;
  fields: Field[];
}

/** What a platform is to show. */
export interface Response {
  layout: Layout;
  /** For its author's eyes only. */
  private: boolean;
  buttons?: Button[];
  failure?: Failure['kind'];
  /** Shown in place of the layout, which is for when it is too late to open one. */
  form?: Form;
  /** It needs a thread even with no working. */
  opensThread?: boolean;
  /** To be called once a public answer is posted, with the thread under it if there is one. */
  posted?(thread: string | undefined): Promise<void>;
}

export function privately(title: Prose, ...blocks: Block[]): Response {
  return { layout: layOut(brief(title, ...blocks)), private: true };
}
