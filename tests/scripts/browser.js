// Just enough of a browser for the scripts that keep answers and state.

import { mock } from "node:test";

// `server(url, body)` gives [status, data], or throws for a request that gets no answer.
export function openBrowser(server) {
  const requests = [];
  const streams = [];
  const storage = {};
  Object.defineProperties(storage, {
    getItem: { value: (key) => storage[key] ?? null },
    setItem: { value: (key, text) => (storage[key] = text), writable: true },
    removeItem: { value: (key) => delete storage[key] },
  });
  class EventSource {
    static OPEN = 1;
    readyState = 0;

    constructor(address) {
      this.address = address;
      streams.push(this);
    }

    close() {
      this.readyState = 2;
    }
  }
  Object.assign(globalThis, {
    window: { csrfToken: () => "token" },
    document: Object.assign(new EventTarget(), { hidden: false }),
    addEventListener() {},
    localStorage: storage,
    EventSource,
    async fetch(url, { body }) {
      const sent = body && JSON.parse(body);
      requests.push({ url, body: sent });
      const [status, data] = await server(url, sent);
      return { status, ok: status === 200, json: async () => data };
    },
  });
  mock.timers.reset();
  mock.timers.enable({ apis: ["setTimeout", "setInterval"] });
  return { requests, streams, storage };
}

export async function pass(milliseconds) {
  mock.timers.tick(milliseconds);
  await new Promise(setImmediate);
}
