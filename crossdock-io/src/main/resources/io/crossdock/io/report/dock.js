// Showing the flows of one place in the dock from above. A flow is three numbers: from, to, pallets.
(() => {
  "use strict";

  const map = document.getElementById("map");
  if (!map) {
    return;
  }
  const choice = document.getElementById("place");
  const caption = document.getElementById("flows");
  const names = new Map(Array.from(choice.options, (option) => [option.value, option.textContent]));
  const places = new Map(Array.from(map.querySelectorAll("[data-place]"), (node) => [node.dataset.place, node]));
  const flows = Array.from(map.querySelectorAll("[data-flow]"), (line) => {
    const [from, to, pallets] = line.dataset.flow.split(",");
    return { line, from, to, pallets: Number(pallets) };
  }).sort((a, b) => b.pallets - a.pallets);

  function show(place) {
    choice.value = place;
    map.querySelectorAll(".lit").forEach((node) => node.classList.remove("lit"));
    map.classList.toggle("choosing", place !== "");
    const own = flows.filter((flow) => flow.from === place || flow.to === place);
    for (const node of [places.get(place), ...own.flatMap((f) => [f.line, places.get(f.from), places.get(f.to)])]) {
      node?.classList.add("lit");
    }
    const told = own.map((flow) => {
      const way = flow.from === place ? `to ${names.get(flow.to)}` : `from ${names.get(flow.from)}`;
      return `${flow.pallets.toLocaleString("en")} ${way}`;
    });
    const heading = places.get(place)?.querySelector("title")?.textContent ?? "Storage";
    caption.textContent = place === "" ? "" : `${heading}. ${told.join(", ")}`;
  }

  choice.addEventListener("change", () => show(choice.value));
  map.addEventListener("click", (event) => show(event.target.closest("[data-place]")?.dataset.place ?? ""));
  document.addEventListener("keydown", (event) => event.key === "Escape" && show(""));
})();
