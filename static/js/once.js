// Gives a repeated request the same `press` as the first, so that the server handles it once.
"use strict";

{
  const DOUBLE_CLICK_MS = 700;
  const newPress = () => crypto.getRandomValues(new Uint32Array(3)).join("-");

  // A form leaves the page, so it is used anew only after coming back to it.
  let visit = newPress();
  addEventListener("pageshow", ({ persisted }) => {
    if (persisted) visit = newPress();
  });
  document.addEventListener(
    "formdata",
    ({ target, formData }) => {
      // A form that came back unhandled has the press with which it was first sent.
      const posts = target.getAttribute("method")?.toLowerCase() === "post";
      if (posts && !formData.has("press")) formData.set("press", visit);
    },
    true,
  );

  // With htmx the page stays. The same request is a repeat until just after its answer has come.
  let last = {};
  document.addEventListener("htmx:configRequest", ({ detail }) => {
    if (detail.verb !== "post") return;
    const request = JSON.stringify([detail.path, ...detail.formData]);
    const repeat = request === last.request && performance.now() < last.until;
    last = { request, press: repeat ? last.press : newPress(), until: Infinity };
    detail.headers["X-Press"] = last.press;
  });
  // Not htmx:afterRequest, which is lost if the answer has replaced the button.
  document.addEventListener("htmx:beforeSend", ({ detail: { xhr, requestConfig } }) => {
    const sent = last;
    if (requestConfig.verb !== "post") return;
    xhr.addEventListener("load", () => (sent.until = performance.now() + DOUBLE_CLICK_MS));
  });
}
