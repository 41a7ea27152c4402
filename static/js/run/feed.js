// Keeps the page's state in step with the server: by one stream, or by polling while there is none.

import { ask, Declined } from "./server.js";

const POLL_MS = 1500;
// A connection can die without a word, so even an open stream is not trusted for ever.
const QUIET_MS = 20_000;
const LONGEST_RETRY_MS = 30_000;
const OPENING_MS = 10_000;

export class Feed {
  // `listener` has update(state), reachable(bool) and declined(error).
  constructor(url, initial, listener) {
    this.url = url;
    this.listener = listener;
    this.version = -1;
    this.early = [];
    this.failures = 0;
    this.retryAt = 0;
    this.#apply(initial);
    document.addEventListener("visibilitychange", () => this.#attend());
    addEventListener("pagehide", () => this.#hangUp());
    addEventListener("pageshow", ({ persisted }) => persisted && this.#attend());
    addEventListener("online", () => this.#attend());
    setInterval(() => this.#watch(), POLL_MS);
    this.#listen(initial.stream);
  }

  // Takes a state from any source, in any order. It settles once the page has caught up with it.
  async take(state) {
    if (state.full ? state.version < this.version : state.version <= this.version) return;
    if (state.full || state.since === this.version) {
      this.#apply(state);
    } else {
      this.early.push(state);
      await this.resync();
    }
  }

  resync() {
    this.fetching ??= this.#fetch().finally(() => (this.fetching = null));
    return this.fetching;
  }

  stop() {
    this.stopped = true;
    this.#hangUp();
  }

  async #fetch() {
    let state;
    try {
      state = await ask(this.url);
    } catch (error) {
      return error instanceof Declined ? this.listener.declined(error) : this.listener.reachable(false);
    }
    this.listener.reachable(true);
    if (state.version >= this.version) this.#apply(state);
    if (!this.source && performance.now() >= this.retryAt) this.#listen(state.stream);
  }

  #apply(state) {
    this.version = state.version;
    this.heardAt = performance.now();
    this.listener.update(state);
    this.early = this.early.filter(({ version }) => version > this.version);
    const next = this.early.find(({ since }) => since === this.version);
    if (next) this.#apply(next);
  }

  #listen(address) {
    if (document.hidden || this.stopped) return;
    this.source = new EventSource(address);
    this.calledAt = performance.now();
    this.source.onopen = async () => {
      this.failures = 0;
      // Only a state asked for after this moment is sure to meet the stream without a gap.
      await this.fetching;
      this.resync();
    };
    this.source.onmessage = ({ data }) => this.take(JSON.parse(data));
    this.source.onerror = () => this.#lost();
  }

  // The address expires, so the browser's own reconnection would not do.
  #lost() {
    this.#hangUp();
    this.retryAt = performance.now() + Math.min(500 * 2 ** this.failures++, LONGEST_RETRY_MS);
  }

  #hangUp() {
    this.source?.close();
    this.source = null;
  }

  // A browser has few connections for one site: hidden tabs must not keep them.
  #attend() {
    this.#hangUp();
    this.retryAt = 0;
    if (!document.hidden && !this.stopped) this.resync();
  }

  #watch() {
    if (document.hidden || this.stopped) return;
    const now = performance.now();
    const open = this.source?.readyState === EventSource.OPEN;
    if (this.source && !open && now - this.calledAt > OPENING_MS) this.#lost();
    if (!open || this.early.length || now - this.heardAt > QUIET_MS) this.resync();
  }
}
