// Sends a picture as soon as it is chosen, so that it can be seen and the form itself stays small.
// If that fails, the file stays in its input and goes with the form.

async function send(input, { upload, mostBytes }) {
  const [file] = input.files;
  if (file.size > mostBytes) return { problem: `${file.name}: Obrázek smí mít nejvýše ${mostBytes / 1e6} MB.` };
  const body = new FormData();
  body.append("csrf_token", input.form.elements.csrf_token.value);
  body.append(input.name, file);
  const response = await fetch(upload, { method: "POST", body, headers: { Accept: "application/json" } });
  if (!response.ok && response.status !== 422) throw new Error(response.statusText);
  return response.json();
}

async function chosen({ target: input, currentTarget: slots }) {
  const file = input.files?.[0];
  if (!file) return;
  const slot = input.closest(".picture-slot");
  const status = slot.querySelector("[role=status]");
  status.className = "hint";
  status.textContent = "Obrázek se nahrává…";
  const answer = await send(input, slots.dataset).catch(() => null);
  if (input.files[0] !== file) return;
  status.textContent = answer ? (answer.problem ?? "Obrázek je nahrán.") : "Obrázek se odešle až s formulářem.";
  if (!answer) return;
  input.value = "";
  if (answer.problem) return void (status.className = "error");
  const image = Object.assign(new Image(), { className: "picture", alt: "Nahraný obrázek", src: answer.source });
  slot.querySelector(".thumbnail").replaceChildren(image);
  slot.querySelector("[name$=-digest]").value = answer.digest;
  slot.querySelector("[name$=-remove]").checked = slot.querySelector(".check").hidden = false;
  input.dispatchEvent(new Event("input", { bubbles: true })); // for a live preview
}

for (const slots of document.querySelectorAll(".picture-slots")) slots.addEventListener("change", chosen);
