// The questions and the overview: one form each, and one of them visible.

export const sheets = document.getElementById("sheets");

export const sheetOf = (view) => [...sheets.children].find((sheet) => sheet.dataset.view === view);

export const fieldsOf = (sheet) =>
  [...new FormData(sheet)].filter(([name]) => name.startsWith("answer") || name === "flagged");

export function fill(sheet, fields) {
  for (const input of sheet.querySelectorAll("[name^=answer], [name=flagged]")) {
    const values = fields.filter(([name]) => name === input.name).map(([, value]) => value);
    if (input.type === "radio" || input.type === "checkbox") input.checked = values.includes(input.value);
    else input.value = values[0] ?? "";
  }
}

export function remark(view, text = "") {
  const note = sheetOf(view)?.querySelector(".remark");
  if (!note || note.textContent === text) return;
  Object.assign(note, { textContent: text, hidden: !text });
  summarise();
}

export function show(view) {
  for (const sheet of sheets.children) sheet.hidden = sheet.dataset.view !== view;
  if (view === "prehled") summarise();
}

// Adds the sheets that are missing, and replaces those answered since on another device.
export function adopt(page) {
  for (const fresh of [...page.getElementById("sheets").children]) {
    const present = sheetOf(fresh.dataset.view);
    fresh.hidden = present?.hidden ?? true;
    if (!present) sheets.append(fresh);
    else if (Number(fresh.dataset.sequence) > Number(present.dataset.sequence)) present.replaceWith(fresh);
  }
}

export function summarise() {
  const links = [...sheets.querySelectorAll(".exam-grid a")];
  links.forEach((link, index) => {
    const sheet = sheetOf(`otazka/${index + 1}`);
    if (!sheet) return;
    const fields = fieldsOf(sheet);
    const answered = fields.some(([name, value]) => name !== "flagged" && value.trim());
    const flagged = fields.some(([name]) => name === "flagged");
    const unread = Boolean(sheet.querySelector(".remark")?.textContent);
    link.classList.toggle("answered", answered);
    link.classList.toggle("flagged", flagged || unread);
    link.querySelector("span").textContent = unread ? "opravit" : flagged ? "vrátit se" : answered ? "hotovo" : "chybí";
  });
  if (links.length) document.getElementById("answered").textContent = links.filter((link) => link.matches(".answered")).length;
}
