import assert from "node:assert/strict";
import { test } from "node:test";

import { Feed } from "../../static/js/run/feed.js";
import { openBrowser, pass } from "./browser.js";

const full = (version) => ({ full: true, version, stream: `/stream/${version}` });
const change = (version) => ({ full: false, version, since: version - 1 });

function follow(server) {
  const heard = { versions: [], reachable: [], declined: [] };
  const browser = openBrowser(server);
  const feed = new Feed("/state/", full(1), {
    update: ({ version }) => heard.versions.push(version),
    reachable: (is) => heard.reachable.push(is),
    declined: ({ status }) => heard.declined.push(status),
  });
  return { feed, heard, ...browser };
}

test("changes are applied once, in order", async () => {
  const { feed, heard, requests } = follow(() => assert.fail("nothing is missing"));
  for (const state of [change(2), change(2), change(3), change(2), full(2)]) await feed.take(state);
  assert.deepEqual(heard.versions, [1, 2, 3]);
  assert.equal(requests.length, 0);
});

test("a gap is filled by the full state, and what came early follows it", async () => {
  const { feed, heard } = follow(() => [200, full(3)]);
  await feed.take(change(4));
  assert.deepEqual(heard.versions, [1, 3, 4]);
});

test("a slow full state does not undo newer changes", async () => {
  const { feed, heard } = follow(async () => {
    await feed.take(change(2));
    return [200, full(1)];
  });
  await feed.resync();
  assert.deepEqual(heard.versions, [1, 2]);
});

test("without a stream it polls, and says when the server is away", async () => {
  const replies = [
    [503, {}],
    [200, full(5)],
  ];
  const { heard, streams } = follow(() => replies.shift());
  streams[0].onerror();
  await pass(1500);
  await pass(1500);
  assert.deepEqual(heard.reachable, [false, true]);
  assert.deepEqual(heard.versions, [1, 5]);
});

test("an open stream is not polled", async () => {
  const { streams, requests } = follow(() => [200, full(1)]);
  streams[0].readyState = EventSource.OPEN;
  await pass(1500);
  assert.equal(requests.length, 0);
});

test("a hidden tab hangs up, and catches up when it is shown again", async () => {
  const { heard, streams, requests } = follow(() => [200, full(7)]);
  for (const hidden of [true, false]) {
    assert.equal(requests.length, 0);
    document.hidden = hidden;
    document.dispatchEvent(new Event("visibilitychange"));
    await pass(hidden ? 1500 : 0);
  }
  assert.deepEqual(
    streams.map(({ address, readyState }) => [address, readyState]),
    [
      ["/stream/1", 2],
      ["/stream/7", 0],
    ],
  );
  assert.deepEqual(heard.versions, [1, 7]);
});

test("a refusal is passed on, and a stopped feed asks no more", async () => {
  const { feed, heard, requests } = follow(() => [404, {}]);
  await feed.resync();
  feed.stop();
  await pass(30_000);
  assert.deepEqual([heard.declined, requests.length], [[404], 1]);
});
