// Selecting a truck. Names enter the page only as text nodes, never as markup.
(() => {
  "use strict";

  const byId = (id) => document.getElementById(id);
  const chart = byId("chart");
  if (!chart) {
    return;
  }
  document.documentElement.classList.add("scripted");

  const STORAGE = -1;
  const names = (id) => Array.from(byId(id).content.children, (item) => item.textContent);
  const destinations = names("destinations");
  const periods = names("periods");
  const bars = [];
  const rows = [];
  for (const lane of chart.querySelectorAll("tbody .lane")) {
    const row = Array.from(lane.querySelectorAll(".slot"));
    for (const bar of row) {
      bars[Number(bar.dataset.truck)] = bar;
      bar.tabIndex = -1;
    }
    if (row.length > 0) {
      rows.push(row);
    }
  }

  const idOf = (bar) => bar.querySelector("bdi").textContent;
  const isInbound = (bar) => bar.parentElement.classList.contains("inbound");

  function movesOf(bar) {
    return bar.dataset.moves.split(" ").filter(Boolean).map((move) => {
      const [period, partner, destination, pallets] = move.split(",").map(Number);
      return { period, partner, destination, pallets };
    });
  }

  // The panel

  function element(tag, properties, ...children) {
    const node = Object.assign(document.createElement(tag), properties);
    node.append(...children);
    return node;
  }

  function partnerOf(move) {
    if (move.partner === STORAGE) {
      return element("em", {}, "storage");
    }
    const button = element("button", { className: "pick" }, element("bdi", {}, idOf(bars[move.partner])));
    button.dataset.pick = move.partner;
    return button;
  }

  function moveTable(bar, moves) {
    if (moves.length === 0) {
      return element("p", { className: "quiet" }, "It moves no pallets.");
    }
    const inbound = isInbound(bar);
    const row = (tag, cells) => element("tr", {}, ...cells.map((cell) => element(tag, {}, cell)));
    const body = element("tbody", {});
    for (const move of moves) {
      const detail = inbound
        ? element("bdi", {}, destinations[move.destination])
        : bars[move.partner]?.dataset.door ?? "";
      body.append(row("td", [periods[move.period], partnerOf(move), detail, move.pallets.toLocaleString("en")]));
    }
    const head = row("th", inbound ? ["When", "To", "For", "Pallets"] : ["When", "From", "At", "Pallets"]);
    return element("table", { className: "list" }, element("thead", {}, head), body);
  }

  function describe(bar, moves) {
    const { load, door, slot, wish, verdict, needs, vehicle, was } = bar.dataset;
    const facts = [["Door", door], ["Slot", slot], ["Wished", wish], ["Timing", verdict],
      ["Needs", needs], ["Vehicle", vehicle], ["Was", was]]
      .filter(([, value]) => value)
      .flatMap(([name, value]) => [element("dt", {}, name), element("dd", {}, value)]);
    byId("details").replaceChildren(
      element("button", { id: "clear" }, "Clear"),
      element("h3", {}, element("bdi", {}, idOf(bar))),
      element("p", { className: "quiet" }, load),
      element("dl", { className: "facts" }, ...facts),
      moveTable(bar, moves),
      byId(`shipments-${bar.dataset.truck}`)?.content.cloneNode(true) ?? "");
    byId("panel").scrollTop = 0;
  }

  // The chart

  function draw(tag, attributes) {
    const links = byId("links");
    const shape = document.createElementNS(links.namespaceURI, tag);
    for (const [name, value] of Object.entries(attributes)) {
      shape.setAttribute(name, value);
    }
    links.append(shape);
  }

  // Both trucks are docked during a direct move, so an upright line at its period meets both.
  function link(bar, moves) {
    const origin = byId("links").getBoundingClientRect().top;
    const from = bar.getBoundingClientRect();
    const direct = moves.filter((move) => move.partner !== STORAGE);
    const boxes = direct.map((move) => bars[move.partner].getBoundingClientRect());
    direct.forEach((move, k) => {
      const x = `${(100 * (move.period + 0.5)) / periods.length}%`;
      const y = (boxes[k].top > from.top ? boxes[k].top - 2 : boxes[k].bottom + 2) - origin;
      bars[move.partner].parentElement.classList.add("partner");
      draw("line", { x1: x, x2: x, y1: from.top + from.height / 2 - origin, y2: y });
      draw("circle", { cx: x, cy: y, r: 3.5 });
    });
  }

  // The chart is one stop for the Tab key; arrow keys move within it.
  let current = rows[0][0];
  current.tabIndex = 0;

  function makeCurrent(bar) {
    current.tabIndex = -1;
    current = bar;
    current.tabIndex = 0;
  }

  function clear() {
    for (const truck of chart.querySelectorAll(".selected, .partner")) {
      truck.classList.remove("selected", "partner");
      truck.firstElementChild.removeAttribute("aria-current");
    }
    byId("doors").classList.remove("selecting");
    byId("links").replaceChildren();
    byId("details").replaceChildren();
  }

  function select(bar) {
    clear();
    const moves = movesOf(bar);
    makeCurrent(bar);
    bar.setAttribute("aria-current", "true");
    bar.parentElement.classList.add("selected");
    byId("doors").classList.add("selecting");
    describe(bar, moves);
    link(bar, moves);
  }

  // Scrolls the chart alone, and only if the bar is out of sight.
  function reveal(bar) {
    const box = bar.getBoundingClientRect();
    const frame = chart.getBoundingClientRect();
    const corner = chart.querySelector("thead th").getBoundingClientRect();
    if (box.top < corner.bottom || box.bottom > frame.top + chart.clientHeight) {
      chart.scrollTop += box.top - (frame.top + chart.clientHeight / 2);
    }
    if (box.left < corner.right || box.right > frame.left + chart.clientWidth) {
      chart.scrollLeft += box.left - corner.right - Math.max(0, (frame.right - corner.right - box.width) / 2);
    }
  }

  // A replan that is wider than the screen opens just before the present.
  const now = Number(getComputedStyle(chart.firstElementChild).getPropertyValue("--now"));
  chart.scrollLeft = (chart.querySelector(".lane").offsetWidth * now) / periods.length - chart.clientWidth / 4;

  function neighbour(bar, key) {
    const at = rows.findIndex((row) => row.includes(bar));
    const row = rows[at];
    const distance = (other) => Math.abs(other.offsetLeft - bar.offsetLeft);
    const nearest = (others) => others?.reduce((a, b) => (distance(b) < distance(a) ? b : a));
    switch (key) {
      case "ArrowLeft": return row[row.indexOf(bar) - 1] ?? bar;
      case "ArrowRight": return row[row.indexOf(bar) + 1] ?? bar;
      case "ArrowUp": return nearest(rows[at - 1]) ?? bar;
      case "ArrowDown": return nearest(rows[at + 1]) ?? bar;
      case "Home": return row[0];
      case "End": return row[row.length - 1];
      default: return null;
    }
  }

  // Search: the exact id first, then ids that match but for case, then ids that hold the text.

  let matches = [];
  let shown = 0;

  function search() {
    const typed = byId("find").value.trim();
    const text = typed.toLowerCase();
    const rank = (bar) => (idOf(bar) === typed ? 0 : idOf(bar).toLowerCase() === text ? 1 : 2);
    matches = text ? bars.filter((bar) => idOf(bar).toLowerCase().includes(text)) : [];
    matches.sort((a, b) => rank(a) - rank(b));
    show(0);
    if (text && matches.length === 0) {
      byId("found").value = "No such truck";
    }
  }

  function show(index) {
    byId("found").value = matches.length > 1 ? `${index + 1} of ${matches.length}, Enter for the next` : "";
    shown = index;
    if (matches.length === 0) {
      clear();
    } else {
      select(matches[index]);
      reveal(matches[index]);
    }
  }

  function dismiss() {
    const focusWasInPanel = byId("panel").contains(document.activeElement);
    byId("find").value = "";
    search();
    if (focusWasInPanel) {
      current.focus({ preventScroll: true });
    }
  }

  // The button prints the work sheets alone. The browser's own command prints everything.
  byId("print").addEventListener("click", () => {
    document.body.classList.add("sheets-only");
    print();
  });
  addEventListener("beforeprint", () => document.querySelectorAll(".concerns details").forEach((more) => (more.open = true)));
  addEventListener("afterprint", () => document.body.classList.remove("sheets-only"));

  byId("find").addEventListener("input", search);
  byId("find").addEventListener("keydown", (event) => {
    if (event.key === "Enter" && matches.length > 0) {
      show((shown + 1) % matches.length);
    }
  });

  chart.addEventListener("keydown", (event) => {
    const plain = !event.altKey && !event.ctrlKey && !event.metaKey;
    const next = plain && event.target.matches(".slot") && neighbour(event.target, event.key);
    if (next) {
      event.preventDefault();
      makeCurrent(next);
      next.focus();
    }
  });

  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      dismiss();
    }
  });

  document.addEventListener("click", (event) => {
    const button = event.target.closest("button");
    if (button?.id === "clear") {
      dismiss();
    } else if (button?.dataset.truck) {
      select(button);
      if (byId("panel").offsetTop > chart.offsetTop) {
        byId("panel").scrollIntoView({ block: "nearest" });
      }
    } else if (button?.dataset.pick) {
      const bar = bars[Number(button.dataset.pick)];
      if (!byId("panel").contains(button)) {
        byId("doors").scrollIntoView();
      }
      select(bar);
      reveal(bar);
      bar.focus({ preventScroll: true });
    }
  });
})();
