// When the server cannot be reached, an exam's pages are answered with the paper that was kept.

const EXAM_PAGE = /^(\/[\w-]+\/\d+)\/(otazka\/\d+|prehled)$/;

addEventListener("install", () => skipWaiting());

addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET") return;
  const path = new URL(request.url).pathname;
  const base = path.match(EXAM_PAGE)?.[1];
  if (base) event.respondWith(fromServerOr(request, `${base}/arch`));
  else if (path.startsWith("/static/")) event.respondWith(keptAs(request.url).then((kept) => kept ?? fetch(request)));
});

const keptAs = (url) => caches.match(url, { ignoreVary: true });

async function fromServerOr(request, fallback) {
  const response = await fetch(request).catch(() => null);
  if (response && response.status < 500) return response;
  return (await keptAs(fallback)) ?? response ?? Response.error();
}
