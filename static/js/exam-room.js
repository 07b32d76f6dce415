// Refreshes the examiner's view of the room, keeping the keyboard's place in it.

import { fetchWithin } from "./fetching.js";

const EVERY = 5000;

async function refresh() {
  const response = await fetchWithin(2 * EVERY, location.href);
  const fresh = new DOMParser().parseFromString(await response.text(), "text/html").getElementById("room");
  const room = document.getElementById("room");
  if (fresh.innerHTML === room.innerHTML) return;
  const focused = room.contains(document.activeElement) && document.activeElement.href;
  const { scrollLeft } = room.querySelector(".scroll") ?? {};
  room.replaceWith(fresh);
  fresh.querySelector(".scroll")?.scrollTo(scrollLeft, 0);
  [...fresh.querySelectorAll("a")].find((link) => link.href === focused)?.focus({ preventScroll: true });
}

async function watch() {
  if (!document.hidden) document.getElementById("room-stale").hidden = await refresh().then(() => true, () => false);
  setTimeout(watch, EVERY);
}

setTimeout(watch, EVERY);
