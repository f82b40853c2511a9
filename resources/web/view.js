// Shows the game: in the grid, in the clue lists, and in words for a screen reader.

const byId = (id) => document.getElementById(id);
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const make = (tag, fields) => Object.assign(document.createElement(tag), fields);

// The side of a square, in pixels.
const LARGEST_SIDE = 84, ZOOMED_SIDE = 36, SMALL_SIDE = 23, SMALLEST_SIDE = 15;
const ROOM_FOR_CLUES = 110; // the least height, under a phone's grid, in which a list is of use

class View {
  /** `explained` has, for some entries, the HTML that replaces the clue once it is solved. */
  constructor(game, words, explained) {
    Object.assign(this, { game, words, explained });
    this.cells = all("#grid [role=gridcell]");
    this.items = all("#clues li").map((element) => {
      const place = game.entries[element.dataset.entry].places[element.dataset.offset];
      return { element, place, text: element.querySelector("span"), unsolved: element.querySelector("span").innerHTML };
    });
    this.heads = new Map(this.items.filter((item) => !item.place.offset).map((item) => [item.place.entry, item]));
    this.drawn = new Map();
    this.ruler = make("canvas").getContext("2d");
    this.ruler.font = `500 100px ${getComputedStyle(byId("grid")).fontFamily}`;
    this.wantsZoom = null; // until the solver chooses
    for (const square of game.squares.filter((square) => !game.givens[square])) this.cells[square].append(make("span"));
    for (const cell of all("#grid .block")) cell.setAttribute("aria-label", words.block);
    for (const { element } of this.items) Object.assign(element.firstChild, { role: "button", tabIndex: -1 });
  }

  draw() {
    const referenced = new Set(this.game.entry.references.map((index) => this.game.entries[index]));
    this.drawSquares(new Set([...referenced].flatMap((entry) => entry.squares)));
    this.drawClues(referenced);
    this.drawBar();
    this.drawWordBank();
    for (const box of all("#solution [data-square]")) this.drawText(box.lastChild, this.game.letters[box.dataset.square]);
    byId("pencil").setAttribute("aria-pressed", this.game.usesPencil);
    document.body.classList.toggle("solved", this.game.isSolved);
    this.follow();
  }

  /** Only what has changed is touched, which keeps a grid of 10,000 squares quick. */
  isNewLook(element, ...traits) {
    const before = this.drawn.get(element);
    if (before && traits.every((trait, index) => trait === before[index])) return false;
    this.drawn.set(element, traits);
    return true;
  }

  drawSquares(referenced) {
    const { game } = this, inEntry = new Set(game.entry.squares);
    for (const square of game.squares) {
      const light = square === game.square ? "cursor" : inEntry.has(square) ? "entry" : referenced.has(square) ? "referenced" : "";
      const cell = this.cells[square];
      if (!this.isNewLook(cell, light, game.states[square], game.letters[square])) continue;
      Object.assign(cell.dataset, { light, state: game.states[square] });
      this.drawText(cell.lastChild, game.letters[square]);
      cell.setAttribute("aria-selected", light === "cursor");
      cell.setAttribute("aria-label", [cell.querySelector("b")?.textContent, this.describeSquare(square)].filter(Boolean).join(", "));
    }
  }

  /** Wide text shrinks to fit its square, and a long rebus takes two lines. */
  drawText(element, text) {
    const scaleOf = (lines) => Math.min(1 / lines.length ** 0.9, ...lines.map((line) => 135 / this.ruler.measureText(line).width));
    const letters = this.game.alphabet.letters(text), half = Math.ceil(letters.length / 2);
    const lines = letters.length > 4 ? [letters.slice(0, half).join(""), letters.slice(half).join("")] : [text];
    element.textContent = lines.join("\n");
    element.style.setProperty("--scale", text ? scaleOf(lines) : 1);
  }

  drawClues(referenced) {
    const { game } = this;
    for (const item of this.items) {
      const { element, place: { entry, offset } } = item;
      const light = entry === game.entry ? "entry" : entry === game.crossing?.entry ? "crossing" : referenced.has(entry) ? "referenced" : "";
      const isFilled = !game.isSolved && !game.needsWork(entry);
      const explained = !offset && game.isSettled(entry) && this.explained[entry.index];
      if (!this.isNewLook(element, light, isFilled, explained)) continue;
      element.dataset.light = light;
      element.classList.toggle("filled", isFilled);
      element.firstChild.setAttribute("aria-current", light === "entry");
      if (entry.index in this.explained) item.text.innerHTML = explained || item.unsolved;
    }
  }

  /** The bar's height is fixed, so that the grid never jumps. A long clue gets smaller type. */
  drawBar() {
    const bar = byId("current"), head = this.heads.get(this.game.entry);
    const label = make("b", { textContent: this.nameOf(this.game.entry) });
    bar.replaceChildren(...(head ? [label, head.text.cloneNode(true)] : []));
    for (const size of [100, 90, 80, 72]) {
      bar.style.fontSize = `${size}%`;
      if (bar.scrollHeight <= bar.clientHeight) break;
    }
  }

  drawWordBank() {
    const bank = all("#bank li"), { entries, letters, alphabet } = this.game;
    const written = new Set(bank.length ? entries.map((entry) => entry.squares.map((square) => letters[square] || " ").join("")) : []);
    for (const word of bank) word.classList.toggle("used", written.has(alphabet.spell(word.textContent)));
  }

  /** Scrolls to the cursor's square and to both its clues. */
  follow() {
    const { game } = this, cell = this.cells[game.square], stage = byId("stage");
    const [square, grid] = [cell, byId("grid")].map((element) => element.getBoundingClientRect());
    byId("input").style.cssText = `--left: ${square.left - grid.left}px; top: ${square.top - grid.top}px`;
    scrollWithin(stage, cell, cell.offsetWidth * 1.5);
    for (const place of [game.crossing, game.place]) {
      const element = this.heads.get(place?.entry)?.element;
      if (!element) continue;
      scrollWithin(element.parentElement, element, 48);
      if (place === game.place) scrollWithin(byId("clues"), element, 36);
    }
  }

  /** Gives the grid the largest whole squares that fit, and the clues whatever is left. */
  fit() {
    const { classList, style } = document.body, stage = byId("stage"), { rows, columns } = this.game;
    // A phone's own keyboard covers the page without making it shorter.
    if (window.visualViewport?.scale === 1) style.setProperty("--height", `${visualViewport.height}px`);
    classList.add("measuring");
    classList.remove("roomy");
    const [width, height] = [stage.clientWidth - 6, stage.clientHeight - 6];
    const fitting = Math.floor(Math.min(width / columns, height / rows, LARGEST_SIDE));
    const canZoom = fitting < SMALL_SIDE, isZoomed = canZoom && (this.wantsZoom ?? fitting < SMALLEST_SIDE);
    const side = isZoomed ? ZOOMED_SIDE : Math.max(fitting, 3);
    classList.remove("measuring");
    if (width <= 0) return; // the clue list has the screen
    style.setProperty("--fitted", `${side}px`);
    classList.toggle("roomy", height - side * rows >= ROOM_FOR_CLUES);
    byId("zoom").hidden = !canZoom;
    byId("zoom").setAttribute("aria-pressed", isZoomed);
  }

  // For a screen reader

  nameOf(entry) {
    const item = this.heads.get(entry)?.element;
    return item ? `${item.querySelector("b").textContent} ${item.closest("section").firstChild.textContent}` : "";
  }

  describeSquare(square) {
    const { words, game } = this;
    const marks = [game.states[square], ...this.cells[square].classList].map((mark) => words[`is_${mark}`]);
    return [game.letters[square] || words.blank, ...marks].filter(Boolean).join(", ");
  }

  /** A new entry is read in full. Within one, only the square is. */
  speak() {
    const { game, words } = this, { entry, offset } = game.place;
    const parts = [`${offset + 1}/${entry.squares.length}: ${this.describeSquare(game.square)}`];
    if (entry !== this.spoken) {
      const letters = entry.squares.map((square) => game.letters[square] || words.blank);
      const sofar = letters.some((letter) => letter !== words.blank) ? letters.join(", ") : "";
      const length = words.length.replace("{}", letters.length);
      parts.unshift(this.nameOf(entry), this.heads.get(entry)?.text.innerText, length, sofar);
    }
    this.spoken = entry;
    byId("speech").textContent = parts.filter(Boolean).join(". ");
  }
}

/** Unlike scrollIntoView, this leaves alone any page that ours is embedded in. */
function scrollWithin(box, element, margin) {
  const outer = box.getBoundingClientRect(), inner = element.getBoundingClientRect();
  const shift = (start, end) => {
    const room = Math.min(margin, (outer[end] - outer[start] - inner[end] + inner[start]) / 2);
    return Math.min(inner[start] - outer[start] - Math.max(room, 0), Math.max(0, inner[end] - outer[end] + room));
  };
  box.scrollBy(shift("left", "right"), shift("top", "bottom"));
}
