/** Times are milliseconds since 1970. A `space` is one server, workspace or direct conversation, with its platform. */
export interface Schema {
  requests: {
    id: string;
    space: string;
    person: string;
    thread: string | null;
    private: number;
    /** As JSON. Null where the request had no readable input. */
    input: string | null;
    /** As JSON: what each button under the answer does. */
    actions: string;
    created_at: number;
  };
  settings: {
    space: string;
    /** Empty for the whole space. */
    channel: string;
    style: string | null;
    empty_sign: string | null;
    mode: string | null;
    /** Holds in place of `mode` until `timed_until`. */
    timed_mode: string | null;
    timed_until: number | null;
  };
  named_inputs: {
    space: string;
    name: string;
    input: string;
  };
}
