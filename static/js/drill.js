// Makes a drill and its replay live: the server's next page takes the place of this one.

import { readyTiles } from "./drill-tiles.js";
import { readyTimer } from "./drill-timer.js";
import { fetchWithin } from "./fetching.js";

const main = document.querySelector("main");
const announcer = Object.assign(document.createElement("p"), { className: "unseen", role: "status" });
document.body.append(announcer);
let busy = false;

main.addEventListener("submit", (event) => {
  const form = event.target;
  if (!form.closest("[data-live]") || !("submitter" in event)) return;
  event.preventDefault();
  const body = new URLSearchParams(new FormData(form));
  if (event.submitter?.name) body.append(event.submitter.name, event.submitter.value);
  load(form.getAttribute("action"), { method: "POST", body }, event.submitter);
});

main.addEventListener("click", (event) => {
  const link = event.target.closest("a[data-live]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  load(link.href, {}, link);
});

async function load(url, request, pressed) {
  if (busy) return;
  busy = true;
  const live = main.querySelector("[data-live]");
  live.ariaBusy = "true";
  try {
    const response = await fetchWithin(20_000, url, request);
    const next = new DOMParser().parseFromString(await response.text(), "text/html").querySelector("main");
    if (!response.ok) complain(live, next?.querySelector("h1 ~ p")?.textContent);
    else if (next.querySelector(`#${live.id}`)) show(next, live.id, pressed);
    else location.replace(response.url);
  } catch {
    complain(live);
  } finally {
    live.ariaBusy = null;
    busy = false;
  }
}

// What was typed stays, and sending it again is safe: the server takes each turn once.
function complain(live, text = "Spojení se nezdařilo. Zkuste krok odeslat znovu.") {
  main.querySelector("#trouble")?.remove();
  const note = Object.assign(document.createElement("p"), { id: "trouble", className: "note danger", role: "alert", textContent: text });
  (live.querySelector("#now") ?? live).after(note);
  note.scrollIntoView({ block: "nearest" });
}

function show(next, id, pressed) {
  const pans = strips().map((strip) => strip.scrollLeft);
  const wanted = next.querySelector("[autofocus]");
  wanted?.removeAttribute("autofocus");
  main.replaceChildren(...next.childNodes);
  strips().forEach((strip, index) => (strip.scrollLeft = pans[index] ?? 0));
  ready();

  // A button that is pressed again and again keeps the focus; otherwise it goes to what is new.
  const same = pressed?.matches("[data-stay]") && main.querySelector(`#${pressed.id}:not(:disabled)`);
  const news = main.querySelector("#now, [data-announce]");
  const target = same || wanted || main.querySelector("#now") || main.querySelector(`#${id}`);
  target.focus({ preventScroll: true });
  const clock = main.querySelector(".drill-clock strong")?.textContent ?? "";
  announcer.textContent = same ? `${clock} ${news.textContent}` : "";
  if (id !== "drill") main.querySelector(`#${id}`).scrollIntoView({ block: "nearest" });
  else if (!same || same.closest(".drill-bar")) reveal(target);
}

// As much of the next choice as fits without pushing the situation off the screen.
function reveal(target) {
  const top = (element) => element.getBoundingClientRect().top + scrollY;
  const choices = main.querySelector(".drill-step .actions, .drill-choices");
  const bar = main.querySelector(".drill-bar")?.offsetHeight ?? 0;
  const overhang = top(choices) + choices.offsetHeight + bar + 8 - innerHeight;
  const kept = main.querySelector(".drill-tabs").offsetParent ? ".drill-tabs" : "#now";
  const head = main.querySelector(".drill-head").offsetHeight;
  scrollTo({ top: Math.min(overhang, top(main.querySelector(kept)) - head) });
  if (target.matches("[role=alert], #step")) target.scrollIntoView({ block: "nearest" });
}

function strips() {
  return [...main.querySelectorAll(".drill-strip")];
}

function pan(strip) {
  const trains = [...strip.querySelectorAll(".d-wide .d-train")];
  const mark = strip.querySelector(".d-wide .d-accident") ?? trains.find((train) => train.textContent === strip.dataset.follow) ?? trains[0];
  if (!mark) return;
  const middle = ({ left, right }) => (left + right) / 2;
  strip.scrollLeft += middle(mark.getBoundingClientRect()) - middle(strip.getBoundingClientRect());
}

function ready() {
  strips().forEach(pan);
  readyTiles(main);
  readyTimer(main);
}

ready();
