// The question editor's live preview. The server draws it, with the exam page's own template.

const form = document.getElementById("question-editor");
const preview = document.getElementById("question-preview");
const button = form.elements.preview;
let timer;
let latest = 0;
let unsaved = false;

async function refresh() {
  const turn = ++latest;
  const body = new URLSearchParams([...new FormData(form)].filter(([, value]) => !(value instanceof File)));
  const html = await fetch(form.dataset.preview, { method: "POST", body, redirect: "error" })
    .then((response) => (response.ok ? response.text() : null))
    .catch(() => null);
  if (turn !== latest) return;
  button.hidden = html !== null;
  if (html === null) preview.textContent = "Náhled se nepodařilo načíst. Text ve formuláři zůstává.";
  else preview.innerHTML = html;
}

button.hidden = true;
form.addEventListener("input", ({ target }) => {
  if (form.elements.kind.value === "single" && target.name.startsWith("correct") && target.checked) {
    for (const box of form.querySelectorAll("[name^=correct]")) box.checked = box === target;
  }
  unsaved = true;
  clearTimeout(timer);
  timer = setTimeout(refresh, 300);
});
form.addEventListener("submit", () => (unsaved = false));
addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
