// The exam page: every answer is kept in the browser first, and sent until the server has it.

import { Clock } from "./exam-clock.js";
import { Memory, OWNER } from "./exam-memory.js";
import { dropPaper, keepPaper } from "./exam-offline.js";
import { adopt, fieldsOf, fill, remark, sheetOf, sheets, show, summarise } from "./exam-sheets.js";
import { fetchWithin } from "./fetching.js";

// Milliseconds. Retries are scattered, so that a whole room does not meet a restarted server at once.
const CALL_EVERY = 20_000;
const RETRY_AFTER = 3000 + Math.random() * 3000;
const TYPING_PAUSE = 700;
const LONGEST_UNSENT = 3000; // for someone who types without a pause
const GIVE_UP_AFTER = 10_000;
const SHEET_MAY_TAKE = 30_000; // with its pictures, on a weak signal
const PAPER_MAY_TAKE = 180_000;
const RUNNING_OUT = 5 * 60_000;

const { base, started, token, timing } = document.getElementById("exam").dataset;
const memory = new Memory(`${base} ${started}`);
const clock = new Clock(memory, timing && JSON.parse(timing));
const currentView = () => location.pathname.slice(base.length + 1);
const unsent = () => memory.entries().filter(([, kept]) => kept.unsent);

let failure = null; // the last failed call's status, 0 for no connection
let notice = "";
let paperLoaded = false;
let loading = null;
let submitting = false;
let leaving = false;
let busy = false;
let triedAt = -Infinity;
let typing;
let typingSince = null;
let closingDelay = 0;

async function post(path, fields = []) {
  const response = await fetchWithin(GIVE_UP_AFTER, `${base}/${path}`, {
    method: "POST",
    headers: { Accept: "application/json", "X-CSRFToken": token },
    body: new URLSearchParams(fields),
  });
  if (!response.ok && response.status !== 422) throw response;
  const reply = await response.json();
  if (reply.errors) notice = reply.errors[0].message;
  else {
    if (reply.devices !== clock.devices) paperLoaded = false;
    clock.set(reply);
  }
  return reply;
}

async function sendAnswers() {
  while (unsent().length) {
    const [view, kept] = unsent()[0];
    const reply = await post(view, [...kept.fields, ["sequence", kept.sequence]]);
    if (!reply.errors && !reply.stored && reply.state !== "open") return;
    if (reply.stored) remark(view, reply.remark);
    if (!reply.stored) paperLoaded = false;
    if (memory.get(view) === kept) memory.set(view, { ...kept, unsent: false });
  }
}

async function fetchPage(view, patience) {
  const response = await fetchWithin(patience, `${base}/${view}`, { redirect: "error" });
  if (!response.ok) throw response;
  return [new DOMParser().parseFromString(await response.clone().text(), "text/html"), response];
}

async function loadSheet(view) {
  const [page] = await fetchPage(view, SHEET_MAY_TAKE);
  adopt(page);
  restore();
}

async function loadPaper() {
  const [paper, response] = await fetchPage("arch", PAPER_MAY_TAKE);
  if (leaving) return;
  adopt(paper);
  closingDelay = Math.random() * 1000 * paper.getElementById("exam").dataset.spread;
  paperLoaded = true;
  restore();
  keepPaper(base, response).catch((error) => console.warn("A reload will need a connection.", error));
}

// Answers do not wait for a paper that is slow to come.
function startLoading() {
  if (loading) return;
  loading = loadPaper().finally(() => (loading = null));
  return Promise.race([loading, new Promise((done) => setTimeout(done, LONGEST_UNSENT))]);
}

async function exchange({ ask = false } = {}) {
  if (busy || leaving) return;
  busy = true;
  try {
    if (ask && !unsent().length) await post("stav");
    await sendAnswers();
    if (submitting && !unsent().length) {
      await post("odevzdat");
      submitting = false;
    }
    if (!paperLoaded && clock.state === "open") await startLoading();
    failure = null;
  } catch (error) {
    failure = error.status ?? 0;
  }
  submitting &&= clock.state === "open";
  triedAt = performance.now();
  busy = false;
  if (failure === null && clock.state === "open" && (submitting || unsent().length)) exchange();
  paint();
  if (isOver() && !(clock.state === "expired" && unsent().length)) await leave();
}

const isOver = () => !["open", "paused"].includes(clock.state);

async function leave() {
  leaving = true;
  memory.forget();
  await dropPaper(base).catch(console.warn);
  location.replace(base);
}

function restore() {
  for (const [view, kept] of memory.entries()) {
    const sheet = sheetOf(view);
    if (sheet && kept.sequence > Number(sheet.dataset.sequence)) {
      fill(sheet, kept.fields);
      sheet.dataset.sequence = kept.sequence;
    }
  }
  summarise();
}

function trouble() {
  const waiting = unsent().length ? `Neodeslané odpovědi: ${unsent().length}. ` : "";
  if (clock.state === "paused") return "Zkoušející váš test pozastavil. Čas neběží; test se sám znovu otevře.";
  if (clock.left === 0 && (waiting || failure !== null)) {
    return `Čas vypršel. ${waiting}Nezavírejte stránku a řekněte to zkoušejícímu: může vám čas vrátit.`;
  }
  if (clock.left === 0) return "Čas vypršel. Vaše odpovědi jsou uložené; za chvíli uvidíte, co dál.";
  if (failure === null) return notice;
  if ([400, 401].includes(failure)) {
    return `${waiting}Přihlášení skončilo. Obnovte stránku a přihlaste se; odpovědi zůstanou v tomto prohlížeči.`;
  }
  const next = submitting ? "Test se pak sám odevzdá." : "Můžete psát dál.";
  return `${waiting}Teď nelze ukládat. Odpovědi zůstávají v tomto prohlížeči a odešlou se samy. ${next}`;
}

function write(id, text) {
  const element = document.getElementById(id);
  if (element.textContent !== text) element.textContent = text;
  return element;
}

function paint() {
  const anyAnswer = memory.entries().some(([, kept]) => kept.fields);
  write("timer", clock.text).classList.toggle("running-out", clock.left < RUNNING_OUT);
  write("time-warning", clock.left < RUNNING_OUT ? "Zbývá méně než pět minut." : "");
  write("saving", unsent().length ? (failure === null ? "Ukládám…" : "Neodesláno") : anyAnswer ? "Uloženo" : "");
  write("trouble", trouble()).hidden = !trouble();
  sheets.hidden = clock.state !== "open" || clock.left === 0;
}

function tick() {
  const urgent = failure !== null || clock.state !== "open" || clock.overdue >= closingDelay;
  const due = urgent ? performance.now() - triedAt > RETRY_AFTER : clock.silence > CALL_EVERY;
  if (due) exchange({ ask: true });
  paint();
}

async function go(view) {
  if (!sheetOf(view)) await loadSheet(view).catch(() => (failure = 0));
  if (!sheetOf(view)) return paint();
  history.pushState(null, "", `${base}/${view}`);
  show(view);
  scrollTo(0, 0);
  sheetOf(view).querySelector("h1").focus({ preventScroll: true });
}

function sendSoon(pause) {
  typingSince ??= performance.now();
  const latest = Math.min(typingSince + LONGEST_UNSENT - performance.now(), clock.left - LONGEST_UNSENT);
  clearTimeout(typing);
  typing = setTimeout(() => {
    typingSince = null;
    exchange();
  }, Math.min(pause, latest));
}

function answered({ target }) {
  // A key pressed too late must not take the place of what was typed in time.
  const { now, left } = clock;
  if (left === 0) return paint();
  const { dataset } = target.form;
  // By the server's clock, so that answers from two devices fall in the order they were given.
  const sequence = Math.max(now, Number(dataset.sequence) + 1);
  dataset.sequence = sequence;
  memory.set(dataset.view, { fields: fieldsOf(target.form), sequence, unsent: true });
  notice = "";
  submitting = false;
  sendSoon(["radio", "checkbox"].includes(target.type) ? 0 : TYPING_PAUSE);
  paint();
}

function pressed(event) {
  event.preventDefault();
  if (event.target.dataset.view === "prehled") {
    submitting = true;
    exchange();
  } else go(Number(event.submitter?.value) ? `otazka/${event.submitter.value}` : "prehled");
}

function followed(event) {
  const link = event.target.closest(".exam-grid a");
  if (!link) return;
  event.preventDefault();
  go(link.pathname.slice(base.length + 1));
}

function start() {
  document.getElementById("plain-forms").remove();
  sheets.addEventListener("input", answered);
  sheets.addEventListener("submit", pressed);
  sheets.addEventListener("click", followed);
  addEventListener("popstate", () => (sheetOf(currentView()) ? show(currentView()) : location.reload()));
  addEventListener("online", () => exchange({ ask: true }));
  addEventListener("storage", ({ key }) => key === OWNER && location.reload());
  document.addEventListener("visibilitychange", () => exchange({ ask: true }));

  if (sheetOf(currentView())) show(currentView());
  restore();
  paint();
  exchange({ ask: !timing });
  setInterval(tick, 500);
}

// An older browser is left with the plain forms, which save on every button.
if (window.fetch && window.AbortController && "submitter" in (window.SubmitEvent?.prototype ?? {})) start();
