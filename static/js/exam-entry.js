// Typing in a paper test: a letter or Enter moves on, and Backspace in an empty box moves back.

const boxes = [...document.querySelectorAll(".entry input")];
const stops = boxes.length ? [...boxes, boxes[0].form.querySelector("[name=reason], button")] : [];

function move(from, step) {
  const next = stops[stops.indexOf(from) + step];
  next?.focus();
  next?.select?.();
}

for (const box of boxes) {
  box.addEventListener("input", () => box.maxLength === 1 && box.value && move(box, 1));
  box.addEventListener("keydown", (event) => {
    const step = event.key === "Enter" ? 1 : event.key === "Backspace" && !box.value ? -1 : 0;
    if (!step) return;
    event.preventDefault();
    move(box, step);
  });
}
