// Ticks a whole list of people, and clears it when all of it is ticked.

for (const button of document.querySelectorAll("[data-tick-all]")) {
  const boxes = [...button.form.querySelectorAll(`[name="${button.dataset.tickAll}"]`)];
  const label = button.textContent;
  const allTicked = () => boxes.every((box) => box.checked);
  const relabel = () => (button.textContent = allTicked() ? button.dataset.untick : label);

  button.addEventListener("click", () => {
    const checked = !allTicked();
    for (const box of boxes) box.checked = checked;
    relabel();
  });
  button.form.addEventListener("change", relabel);
  relabel();
  button.hidden = false;
}
