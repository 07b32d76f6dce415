// Keeps a login's lessons and Zmocnění, and shows them when the server cannot be reached.

const COVERED = /^\/($|lekce|slovnik|zmocneni|procvicovani|pripravenost|hledani|rozsah|bez-signalu$)/;
const CARDS = "/zmocneni";
const PATIENCE_MS = 4000; // then a weak signal counts as none
const STAMP = "X-Kept-Stamp";
const LOOSELY = { ignoreVary: true };

let keeping = Promise.resolve();

addEventListener("install", () => skipWaiting());
addEventListener("activate", (event) => event.waitUntil(clients.claim()));

addEventListener("message", (event) => {
  keeping = keeping
    .then(() => keepAll(event.data))
    .then((kept) => event.source.postMessage({ kept }))
    .catch(() => {}); // the signal went; the next visit carries on
  event.waitUntil(keeping);
});

addEventListener("fetch", (event) => {
  const { request } = event;
  const path = new URL(request.url).pathname;
  if (request.method !== "GET") return;
  if (path.startsWith("/static/")) {
    event.respondWith(caches.match(request, LOOSELY).then((kept) => kept ?? fetch(request)));
  } else if (request.mode === "navigate" ? COVERED.test(path) : isCardPicture(request, path)) {
    event.respondWith(freshOrKept(request, path));
  }
});

function isCardPicture(request, path) {
  return request.destination === "image" && path.startsWith(CARDS);
}

async function freshOrKept(request, path) {
  const fresh = fetch(request).catch(() => null);
  const kept = await caches.match(path, LOOSELY);
  const standIn = kept ?? (await caches.match("/bez-signalu", LOOSELY));
  if (!standIn) return (await fresh) ?? Response.error();
  const patience = kept ? PATIENCE_MS : 3 * PATIENCE_MS;
  const response = await Promise.race([fresh, new Promise((done) => setTimeout(done, patience))]);
  return !response || (kept && response.status >= 500) ? standIn : response;
}

async function keepAll({ cache: name, version }) {
  const listing = await fetch("/bez-signalu.json", { headers: { Accept: "application/json" } });
  if (listing.status === 401) await caches.delete(name);
  if (!listing.ok) return false;
  const { pages, stamp } = await listing.json();
  const cache = await caches.open(name);
  await prune(cache, (path) => pages.includes(path) || path.startsWith(CARDS) || path.startsWith("/static/"));

  // A set is walked as it grows: each page adds the files and the cards that it refers to.
  const wanted = new Set([pages[0], CARDS, ...pages]);
  for (const path of wanted) {
    const copy = await keepOne(cache, path, path.startsWith("/static/") ? "" : `${version} ${stamp}`);
    if (copy) for (const next of await references(copy, path)) wanted.add(next);
  }
  await prune(cache, (path) => wanted.has(path));
  return pages.length > 1;
}

// A card is fetched every time, since it may have been withdrawn.
async function keepOne(cache, path, stamp) {
  const kept = await cache.match(path, LOOSELY);
  const isCard = path.startsWith(CARDS) && kept?.headers.get("Content-Type").startsWith("text/html");
  if (kept && !isCard && (kept.headers.get(STAMP) ?? "") === stamp) return kept;
  const response = await fetch(path, { headers: { "X-Offline-Copy": "1" } });
  if (response.status === 404) {
    await cache.delete(path, LOOSELY);
    return null;
  }
  if (!response.ok || response.redirected) throw new Error(`${path} was refused`);
  const headers = new Headers(response.headers);
  headers.set(STAMP, stamp);
  headers.delete("Content-Encoding");
  const copy = new Response(await response.blob(), { headers });
  await cache.put(path, copy.clone());
  return copy;
}

async function references(response, path) {
  if (!/^text\/(html|css)/.test(response.headers.get("Content-Type"))) return [];
  const found = (await response.text()).matchAll(/(?:href=|src=|url\()"([^"#?]+)["#]/g);
  return [...found]
    .map(([, address]) => new URL(address, location.origin + path))
    .filter((url) => url.origin === location.origin)
    .map((url) => url.pathname)
    .filter((next) => next.startsWith("/static/") || (path.startsWith(CARDS) && next.startsWith(`${CARDS}/`)));
}

async function prune(cache, isWanted) {
  for (const request of await cache.keys()) {
    if (!isWanted(new URL(request.url).pathname)) await cache.delete(request, LOOSELY);
  }
}
