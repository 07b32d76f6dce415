// Keeps the whole paper for exam-worker.js, so that a reload works without a connection.
// Browsers offer this only over HTTPS and on localhost.

// offline.js drops the papers of every other login.
const nameOf = (base) => `exam ${document.getElementById("offline").dataset.owner} ${base}`;

export async function keepPaper(base, response) {
  if (!navigator.serviceWorker) return;
  const cache = await caches.open(nameOf(base));
  await cache.put(`${base}/arch`, response);
  const loaded = performance.getEntriesByType("resource").map((entry) => entry.name);
  await cache.addAll([...new Set(loaded.filter((url) => new URL(url).pathname.startsWith("/static/")))]);
  const { installing } = await navigator.serviceWorker.register(new URL("worker.js", new URL(base, location)));
  if (installing) await new Promise((done) => (installing.onstatechange = () => installing.state === "activated" && done()));
  document.getElementById("exam").dataset.kept = "";
}

export async function dropPaper(base) {
  await globalThis.caches?.delete(nameOf(base));
}
