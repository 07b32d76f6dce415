// Redraws the diagram and suggests the forms of a name while an officer types a line.

const PAUSE_MS = 250;
const form = document.querySelector("form[data-preview]");
const sketch = document.querySelector("[data-sketch]");
const redrawButton = form.querySelector("[data-redraw]");
let timer;
let edits = 0;
let drawn = 0;

async function redraw() {
  clearTimeout(timer);
  const asked = edits;
  try {
    const response = await fetch(form.dataset.preview, {
      method: "POST",
      headers: { Accept: "application/json" },
      body: new URLSearchParams(new FormData(form)),
    });
    if (!response.ok) throw new Error(response.statusText);
    const preview = await response.json();
    if (asked !== edits) return;
    sketch.innerHTML = preview.sketch;
    for (const [name, text] of Object.entries(preview.forms)) suggest(form.elements[name], text);
    redrawButton.hidden = true;
  } catch {
    redrawButton.hidden = false; // the form still works without previews
  }
  drawn = asked;
}

function suggest(field, text) {
  const beingRetyped = field === document.activeElement && "corrected" in field.dataset;
  if (beingRetyped) return;
  field.value = text;
  field.dataset.suggested = "";
  if (field === document.activeElement) field.select();
}

form.addEventListener("input", ({ target }) => {
  delete target.dataset.suggested;
  target.dataset.corrected = "";
  if (target.name.endsWith("-name")) {
    for (const field of target.closest("fieldset").querySelectorAll(".name-forms input")) {
      if (!("corrected" in field.dataset)) field.value = "";
    }
  }
  edits += 1;
  clearTimeout(timer);
  timer = setTimeout(redraw, PAUSE_MS);
});

form.addEventListener("submit", async (event) => {
  if (drawn === edits) return;
  event.preventDefault();
  await redraw();
  form.requestSubmit(event.submitter);
});

redrawButton.hidden = true;
