// On every page: drop the copies of any other login, and ask the service worker to keep ours.

import { handOver, holdsUnsent } from "./exam-memory.js";

const PREFIX = "d3learn-pages-";
const KEEPING = /^\/($|lekce$|procvicovani$|zmocneni)/;
const SETTLE_MS = 1500; // the page on screen gets the signal first

const { owner, visit } = document.getElementById("offline").dataset;
const own = PREFIX + owner;

// The name of a cache, of lessons or of an exam's paper, holds its login's mark.
async function dropCopies(except) {
  const names = (await caches.keys()).filter((name) => !except || !name.includes(except));
  await Promise.all(names.map((name) => caches.delete(name)));
}

async function keep() {
  await navigator.serviceWorker.register("/service-worker.js");
  const worker = await navigator.serviceWorker.ready;
  worker.active.postMessage({ cache: own, version: new URL("..", import.meta.url).pathname });
}

function showKept({ data }) {
  const state = document.getElementById("offline-state");
  if (state && data.kept) state.textContent = "Vaše lekce jsou uložené i pro čtení bez signálu.";
}

// With no signal the server cannot answer a logout, but the copies must still go.
async function logOut(event) {
  event.preventDefault();
  if (holdsUnsent()) event.target.append(Object.assign(document.createElement("input"), { type: "hidden", name: "unsent" }));
  await dropCopies().finally(() => event.target.submit());
}

async function start() {
  navigator.serviceWorker.onmessage = showKept;
  await dropCopies(owner);
  if (!owner || visit) return;
  // A page with no menu may be an exam. The server then lists no lessons, and so they are removed.
  if (!document.getElementById("nabidka") && (await caches.has(own))) await keep();
  else if (KEEPING.test(location.pathname)) setTimeout(() => keep().catch(console.warn), SETTLE_MS);
}

handOver(owner);
document.querySelector('form[action="/odhlaseni"]')?.addEventListener("submit", logOut);
// A private window may refuse storage; the site then works online only.
if (navigator.serviceWorker) start().catch(console.warn);
