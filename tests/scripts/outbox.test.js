import assert from "node:assert/strict";
import { test } from "node:test";

import { Outbox } from "../../static/js/exams/outbox.js";
import { openBrowser, pass } from "./browser.js";

const answer = (sequence) => ({ answer: `answer ${sequence}`, sequence });
const outbox = (url = "/attempt/") => new Outbox(url, () => {});
const offline = () => Promise.reject(new TypeError("no connection"));

test("an answer is sent after its delay, and then forgotten", async () => {
  const { requests, storage } = openBrowser(() => [200, {}]);
  outbox().put("1", answer(1), 300);
  await pass(299);
  assert.equal(requests.length, 0);
  await pass(1);
  assert.deepEqual(requests, [{ url: "/attempt/answers/1/", body: answer(1) }]);
  assert.deepEqual(Object.keys(storage), []);
});

test("an answer is tried again until the server has it", async () => {
  const replies = [offline, () => [503, {}], () => [200, {}]];
  const { requests } = openBrowser(() => replies.shift()());
  const box = outbox();
  box.put("1", answer(1), 0);
  for (let turn = 0; turn < 5; turn++) await pass(1500);
  assert.equal(requests.length, 3);
  assert.equal(box.waiting.size, 0);
});

test("an unsent answer outlives the page, for its own attempt only", async () => {
  openBrowser(offline);
  const box = outbox();
  box.put("2", answer(1), 0);
  assert.equal(await box.flush(), false);
  assert.deepEqual(outbox().positions(), ["2"]);
  assert.deepEqual(outbox().recall("2"), answer(1));
  assert.deepEqual(outbox("/another/").positions(), []);
});

test("an answer changed while the old one is on its way is still sent", async () => {
  const { requests } = openBrowser((_url, { sequence }) => {
    if (sequence === 1) box.put("1", answer(2), 0);
    return [200, {}];
  });
  const box = outbox();
  box.put("1", answer(1), 0);
  assert.equal(await box.flush(), false);
  assert.deepEqual(box.recall("1"), answer(2));
  assert.equal(await box.flush(), true);
  assert.deepEqual(requests.at(-1).body, answer(2));
});

test("a refused or late answer does not hold up those behind it", async () => {
  const replies = [
    [400, {}],
    [409, { late: true }],
    [200, {}],
  ];
  openBrowser(() => replies.shift());
  const box = outbox();
  for (const position of ["1", "2", "3"]) box.put(position, answer(1), 0);
  assert.equal(await box.flush(), true);
});

test("being signed out loses nothing", async () => {
  openBrowser(() => [403, {}]);
  const box = outbox();
  box.put("1", answer(1), 0);
  assert.equal(await box.flush(), false);
  assert.deepEqual(box.recall("1"), answer(1));
});

test("with storage full, the answer is sent all the same", async () => {
  const { requests, storage } = openBrowser(() => [200, {}]);
  storage.setItem = () => assert.fail("full");
  const box = outbox();
  box.put("1", answer(1), 0);
  assert.equal(await box.flush(), true);
  assert.equal(requests.length, 1);
});
