import { StandIn } from './stand-in.js';

const encode = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const decode = (text) => text.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');
const ok = (fields = {}) => [200, { ok: true, ...fields }];
const error = (name) => [200, { ok: false, error: name }];

/** Slack's Web API and Socket Mode, as far as the bot uses them, with the documented limits. */
export class Slack extends StandIn {
  name = 'slack';
  turns = new Map();
  uploads = [];
  people = new Map();
  waiting = [];
  serial = 0;

  get env() {
    return {
      SLACK_BOT_TOKEN: 'xoxb-good',
      SLACK_APP_TOKEN: 'xapp-good',
      SLACK_API_URL: `http://${this.host}/api/`,
    };
  }

  nextTs() {
    return `1700000000.${String(++this.serial).padStart(6, '0')}`;
  }

  connected(socket) {
    this.sockets.add(socket);
    socket.send(JSON.stringify({ type: 'hello' }));
    socket.on('message', (data) => {
      const turn = this.turns.get(JSON.parse(data).envelope_id);
      turn.acknowledged ??= Date.now() - turn.sent;
    });
    for (const envelope of this.waiting.splice(0)) socket.send(envelope);
  }

  /** Each payload goes to any one connection. */
  send(type, place, payloadFor) {
    const id = `turn${++this.serial}`;
    const turn = Object.assign(this.turn(), place, { uses: 0 });
    this.turns.set(id, turn);
    const payload = payloadFor({ trigger_id: id, response_url: `http://${this.host}/respond/${id}` });
    this.repeatLast = () => {
      const envelope = JSON.stringify({ type, envelope_id: id, payload });
      this.rota = (this.rota ?? 0) + 1;
      const socket = [...this.sockets][this.rota % this.sockets.size];
      if (socket) socket.send(envelope);
      else this.waiting.push(envelope);
    };
    this.repeatLast();
    return turn;
  }

  /** `where` may set `user`, `name`, `space`, `channel`, `thread`, `direct` and `manages`. */
  place({
    user = 7,
    name = `user${user}`,
    space = 'main',
    channel = 'general',
    thread,
    direct,
    manages,
  } = {}) {
    this.people.set(`U${user}`, {
      is_admin: manages === true,
      name: `user${user}`,
      profile: { display_name: name },
    });
    return {
      user: `U${user}`,
      name,
      team: `T${space}`,
      channel: direct ? `DU${user}` : `C${space}${channel}`,
      thread,
    };
  }

  command(typed, where) {
    const [, command, text] = /^(\/\w+) ?(.*)$/s.exec(typed);
    const place = this.place(where);
    const ids = {
      team_id: place.team,
      channel_id: place.channel,
      user_id: place.user,
      user_name: place.name,
    };
    return this.send('slash_commands', place, (links) => ({ command, text: encode(text), ...ids, ...links }));
  }

  mention(text, where = {}) {
    const place = this.place(where);
    const kind = where.direct
      ? { type: 'message', channel_type: 'im', text: encode(text) }
      : { type: 'app_mention', text: `<@UBOT> ${encode(text)}` };
    const event = {
      ...kind,
      user: place.user,
      channel: place.channel,
      ts: this.nextTs(),
      thread_ts: place.thread,
    };
    const body = { type: 'event_callback', team_id: place.team, event_id: `Ev${event.ts}`, event };
    return Object.assign(
      this.send('events_api', place, () => body),
      { ts: event.ts },
    );
  }

  interact(place, fields) {
    const who = {
      team: { id: place.team },
      user: { id: place.user, name: place.name },
      channel: { id: place.channel },
    };
    return this.send('interactive', place, (links) => ({ ...who, ...links, ...fields }));
  }

  menu(text, where) {
    const place = this.place(where);
    const message = { ts: this.nextTs(), thread_ts: place.thread, text: encode(text) };
    return this.interact(place, {
      type: 'message_action',
      callback_id: 'convert_to_cnf',
      message,
      message_ts: message.ts,
    });
  }

  pressId({ id: ts, channel, thread, onlyFor }, id, where) {
    const place = { ...this.place(where), ...(!where?.space && !where?.channel && { channel }), thread };
    return this.interact(place, {
      type: 'block_actions',
      container: { type: 'message', message_ts: ts, thread_ts: thread, is_ephemeral: onlyFor !== undefined },
      actions: [{ type: 'button', action_id: id }],
    });
  }

  submit(form, values, where) {
    const entries = form.fields.map(({ name, value }) => [
      name,
      { value: { value: values[name] ?? value ?? null } },
    ]);
    const view = { ...form.view, state: { values: Object.fromEntries(entries) } };
    return this.interact(this.place(where), {
      type: 'view_submission',
      view,
      channel: undefined,
      response_url: undefined,
    });
  }

  async answer(route, { bytes, headers }) {
    const [, kind, name] = route.split('/');
    if (kind === 'upload') {
      this.uploads[name].bytes = await readUpload(bytes, headers);
      return ok();
    }
    if (kind === 'respond') return this.respond(this.turns.get(name), JSON.parse(bytes));
    const args = Object.fromEntries(new URLSearchParams(String(bytes)));
    for (const key of ['blocks', 'view', 'files']) args[key] &&= JSON.parse(args[key]);
    const token = name === 'apps.connections.open' ? this.env.SLACK_APP_TOKEN : this.env.SLACK_BOT_TOKEN;
    if ((headers.authorization?.slice(7) ?? args.token) !== token) return error('invalid_auth');
    if (/outside/.test(args.channel ?? args.channel_id)) return error('not_in_channel');
    return this.call(name, args);
  }

  call(method, args) {
    const blank = (extra) => ({
      id: this.nextTs(),
      channel: args.channel,
      thread: args.thread_ts,
      files: [],
      ...extra,
    });
    switch (method) {
      case 'auth.test':
        return ok({ user_id: 'UBOT', bot_id: 'BBOT', team_id: 'Tmain' });
      case 'apps.connections.open':
        return ok({ url: `ws://${this.host}/socket` });
      case 'users.info':
        return ok({ user: this.people.get(args.user) });
      case 'chat.postMessage':
        return this.show(
          blank(args.channel.startsWith('U') && { channel: `D${args.channel}`, onlyFor: args.user }),
          args,
        );
      case 'chat.postEphemeral':
        return this.show(blank({ onlyFor: args.user }), args);
      case 'chat.update':
        return this.show(
          this.messages.find(({ id, deleted }) => id === args.ts && !deleted),
          args,
        );
      case 'views.open':
        return this.openForm(this.turns.get(args.trigger_id), args.view);
      case 'files.getUploadURLExternal': {
        const id = this.uploads.push({ name: args.filename, alt: args.alt_txt ?? args.alt_text }) - 1;
        return ok({ file_id: String(id), upload_url: `http://${this.host}/upload/${id}` });
      }
      case 'files.completeUploadExternal':
        this.record(
          blank({
            channel: args.channel_id,
            text: '',
            buttons: [],
            files: args.files.map(({ id }) => this.uploads[id]),
          }),
        );
        return ok({ files: args.files });
      default:
        return this.refuse(`unknown method ${method}`);
    }
  }

  refuse(what) {
    this.violations.push(what);
    return error('invalid_arguments');
  }

  show(message, { text = '', blocks = [] }) {
    if (!message) return error('message_not_found');
    const threadless =
      message.thread && !this.messages.some(({ thread, onlyFor }) => thread === message.thread && !onlyFor);
    if (message.onlyFor && threadless)
      this.violations.push('a private message in a thread that does not exist');
    const sections = blocks.filter(({ type }) => type === 'section').map((block) => block.text.text);
    const buttons = blocks.flatMap((block) => (block.type === 'actions' ? block.elements : []));
    if (text.length > 4000 || blocks.length > 50) return this.refuse('message size');
    if (sections.some(({ length }) => length < 1 || length > 3000)) return this.refuse('section size');
    if (buttons.length > 25 || buttons.some((b) => b.text.text.length > 75 || b.action_id.length > 255))
      return this.refuse('button');
    if (/[<>]/.test([text, ...sections].join('').replace(/<[@#][UC]\w+>/g, '')))
      this.violations.push('unescaped markup');
    const shown = buttons.map((button) => ({ label: button.text.text, id: button.action_id }));
    this.record(
      Object.assign(message, { text: decode(sections.join('\n') || text), blocks, buttons: shown }),
    );
    return ok({ ts: message.id, channel: message.channel });
  }

  respond(turn, body) {
    if (++turn.uses > 5) return this.refuse('response_url used up');
    if (body.replace_original === undefined) this.violations.push('replace_original left unsaid');
    const onlyFor = body.response_type === 'in_channel' ? undefined : turn.user;
    return this.show(
      { id: this.nextTs(), channel: turn.channel, thread: body.thread_ts, files: [], onlyFor },
      body,
    );
  }

  openForm(turn, view) {
    if (Date.now() - turn.sent > 3000) return error('expired_trigger_id');
    const fields = view.blocks
      .filter(({ type }) => type === 'input')
      .map((block) => ({
        name: block.block_id,
        label: block.label.text,
        value: block.element.initial_value,
      }));
    const fits =
      fields.every(({ value = '' }) => value.length <= 3000) && view.private_metadata.length <= 3000;
    if (view.title.text.length > 24 || !fits) return this.refuse('form');
    turn.opened = { view: { ...view, id: `V${++this.serial}` }, title: view.title.text, fields };
    return ok();
  }
}

async function readUpload(bytes, { 'content-type': type }) {
  if (!type?.startsWith('multipart')) return bytes;
  const [file] = (await new Response(bytes, { headers: { 'content-type': type } }).formData()).values();
  return Buffer.from(await file.arrayBuffer());
}
