// A tapped part joins the call, and tapped again it leaves. Enter says the call.

export function readyTiles(page) {
  const words = page.querySelector("#words");
  if (!words) return;
  const tiles = [...page.querySelectorAll(".drill-tiles button")];
  const spaced = (text) => ` ${text.trim().split(/\s+/).join(" ")} `;

  for (const tile of tiles) {
    tile.type = "button";
    tile.ariaPressed = "false";
    tile.addEventListener("click", () => {
      const used = tile.ariaPressed === "true";
      const said = spaced(words.value);
      const at = used ? said.lastIndexOf(spaced(tile.value)) : -1;
      words.value = spaced(at < 0 ? said + tile.value : said.slice(0, at) + said.slice(at + tile.value.length + 1)).trim();
      tile.ariaPressed = String(at < 0);
    });
  }

  words.addEventListener("input", () => {
    for (const tile of tiles) if (!spaced(words.value).includes(spaced(tile.value))) tile.ariaPressed = "false";
  });
  words.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    page.querySelector("#send").click();
  });
}
