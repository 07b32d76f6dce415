// A fetch that gives up. Safari before 16 has no AbortSignal.timeout.

export function fetchWithin(milliseconds, url, request = {}) {
  const controller = new AbortController();
  setTimeout(() => controller.abort(), milliseconds);
  return fetch(url, { ...request, signal: controller.signal });
}
