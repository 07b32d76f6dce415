// Unfold the article that the address points at, and end the lesson with a live question.

function unfold() {
  const article = document.getElementById(location.hash.slice(1));
  const fold = article?.closest("details");
  if (!fold) return;
  fold.open = true;
  article.scrollIntoView();
}

async function showQuestion(place) {
  const response = await fetch(place.dataset.questionFrom).catch(() => null);
  if (!response?.ok) return; // the link stays
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const form = page.getElementById("otazka");
  if (form && !place.contains(document.activeElement)) place.replaceChildren(form);
}

unfold();
addEventListener("hashchange", unfold);

const place = document.querySelector("[data-question-from]");
if (place) {
  const watcher = new IntersectionObserver(
    (entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      watcher.disconnect();
      showQuestion(place);
    },
    { rootMargin: "600px" },
  );
  watcher.observe(place);
}
