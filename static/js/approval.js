// One key for each decision on the approval page. A key that is held down decides nothing.

const reason = document.getElementById("reason");

document.querySelector("[data-key=z]").addEventListener("click", (event) => {
  event.preventDefault();
  document.getElementById("rejection").open = true;
  reason.focus();
});

addEventListener("keydown", (event) => {
  if (event.key === "Escape") reason.blur();
  if (event.repeat || event.ctrlKey || event.altKey || event.metaKey) return;
  if (event.target.closest("input, textarea, select")) return;
  const controls = [...document.querySelectorAll("[data-key]")];
  const control = controls.find((each) => each.dataset.key === event.key.toLowerCase());
  if (!control) return;
  event.preventDefault();
  control.click();
});
