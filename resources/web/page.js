// Puts the parts together, and runs the toolbar, the messages and the clock.

const TOAST_MS = 4000;

class Page {
  constructor(puzzle) {
    const { answers, explained } = unscrambled(puzzle.solution, puzzle.id);
    const isTouched = matchMedia("(pointer: coarse)").matches;
    this.words = puzzle.words;
    this.preferences = new Stored("preferences");
    this.progress = new Stored(puzzle.id);
    this.settings = { skipsFilled: false, goesOn: isTouched, showsTime: true, ...this.preferences.read() };
    this.clock = new Clock();
    this.game = new Game(puzzle, answers, this.settings);
    this.view = new View(this.game, this.words, explained);
    this.typing = new Typing(this.game, () => this.changed());

    const hasKeyboard = isTouched && byId("keyboard").hasChildNodes();
    document.body.classList.add("playing");
    document.body.classList.toggle("has-keyboard", hasKeyboard);
    if (hasKeyboard) byId("input").inputMode = "none";
    byId("rebus").hidden = !puzzle.offersRebus || hasKeyboard;
    byId("keys-item").hidden = isTouched;
    for (const menu of all(".needs-answers")) menu.hidden = !this.game.hasAnswers;

    this.listenToBoard();
    this.listenToTools();
    this.listenToBrowser();
    this.load();
    if (!isTouched && window.top === window) this.typing.focus();
  }

  load() {
    const stored = this.progress.read();
    this.game.restore(stored);
    this.clock.set(stored.seconds);
    this.settings.autocheck = stored.autocheck === true;
    this.wasFull = this.game.isFull;
    this.showSettings();
    this.resized();
  }

  save() {
    this.progress.write({ ...this.game.snapshot(), seconds: this.clock.seconds, autocheck: this.settings.autocheck });
  }

  /** Runs something that the solver asked for, other than by typing. */
  act(action) {
    this.typing.endRun();
    action();
    this.changed();
  }

  changed() {
    const { game, clock } = this;
    const hasFinished = game.finish(), hasFilled = game.isFull && !this.wasFull;
    this.wasFull = game.isFull;
    if (game.isSolved || (game.isFull && !game.hasAnswers)) clock.stop();
    else clock.start();
    if (game.isSolved) this.typing.endRun();
    this.view.draw();
    this.view.speak();
    this.showTime();
    this.save();
    if (hasFinished) this.congratulate();
    else if (hasFilled && game.hasAnswers) this.toast(this.words.not_quite);
    else if (hasFilled) this.ask(this.words.full, [this.words.send_in], this.words.copy, () => this.copy());
  }

  resized() {
    this.view.fit();
    this.view.draw();
  }

  showTime() { byId("time").textContent = this.settings.showsTime ? this.clock : ""; }

  showSettings() {
    for (const box of all("#tools input")) box.checked = this.settings[box.name];
    this.showTime();
  }

  // Events

  listenToBoard() {
    const { game, view, typing } = this;
    const onClick = (element, action) => element.addEventListener("click", (event) => {
      this.act(() => action(event.target));
      typing.focus();
    });
    onClick(byId("grid"), (target) => {
      const square = view.cells.indexOf(target.closest("[role=gridcell]"));
      if (square === game.square && this.hasBegun) game.turn();
      else if (game.placesAt.has(square)) game.goToSquare(square);
    });
    for (const { element, place } of view.items) {
      onClick(element, () => {
        if (place.offset) game.goTo(place);
        else game.goToEntry(place.entry);
        this.showList(false);
      });
    }
    for (const box of all("#solution [data-square]")) onClick(box, () => game.goToSquare(Number(box.dataset.square)));
    onClick(byId("current"), () => game.turn());
    onClick(byId("previous"), () => game.goToNextEntry(-1));
    onClick(byId("next"), () => game.goToNextEntry(1));
    // Focus stays in the field, or a phone's own keyboard would close and open again.
    for (const id of ["grid", "bar", "keyboard", "rebus", "pencil"]) byId(id).addEventListener("mousedown", (event) => event.preventDefault());

    // Keys act on touch, since a fast typist's taps overlap. A screen reader sends only a click.
    let touchedKey = null;
    byId("keyboard").addEventListener("pointerdown", (event) => {
      touchedKey = event.target.closest("button");
      if (touchedKey) typing.tapped(touchedKey.value);
    });
    byId("keyboard").addEventListener("click", (event) => {
      const key = event.target.closest("button");
      if (key && event.detail === 0 && key !== touchedKey) typing.tapped(key.value);
      touchedKey = null;
    });
  }

  /** The first click on the first square means "start here", not "turn". */
  get hasBegun() { return this.clock.seconds > 0; }

  listenToTools() {
    const { game, view, typing } = this;
    const onClick = (element, action) => element.addEventListener("click", () => {
      this.closeMenus();
      typing.focus();
      action();
    });
    onClick(byId("pause"), () => (game.isSolved ? this.congratulate() : this.pause()));
    onClick(byId("list"), () => this.showList(!document.body.classList.contains("listing")));
    onClick(byId("rebus"), () => typing.press("Insert"));
    onClick(byId("pencil"), () => this.act(() => { game.usesPencil = !game.usesPencil; }));
    onClick(byId("zoom"), () => {
      view.wantsZoom = byId("zoom").getAttribute("aria-pressed") !== "true";
      this.resized();
    });
    for (const item of all("[data-command]")) onClick(item, () => this[item.dataset.command](game.squaresOf(item.dataset.scope)));
    for (const box of all("#tools input")) box.addEventListener("change", () => this.choose(box.name, box.checked));
    for (const opener of all(".menu > button")) {
      opener.addEventListener("click", () => {
        const wasOpen = !opener.nextElementSibling.hidden;
        this.closeMenus();
        opener.nextElementSibling.hidden = wasOpen;
        opener.setAttribute("aria-expanded", !wasOpen);
      });
    }
    for (const type of ["pointerdown", "focusin"]) {
      document.addEventListener(type, (event) => this.closeMenus(event.target.closest?.(".menu")));
    }
    document.addEventListener("keydown", (event) => this.keyOutsideGrid(event));
  }

  /** Escape and letters go back to the grid, and arrows go through an open menu. */
  keyOutsideGrid(event) {
    const { key, target } = event;
    if (target === this.typing.field || byId("message").open || event.ctrlKey || event.metaKey || event.altKey) return;
    const items = all(".menu > div:not([hidden]) :is(button, input):not([hidden])");
    if (items.length && ["ArrowDown", "ArrowUp"].includes(key)) {
      const index = items.indexOf(target);
      items.at(key === "ArrowDown" ? (index + 1) % items.length : Math.max(index, 0) - 1).focus();
      event.preventDefault();
    } else if (key === "Escape" || /^[\p{L}\p{N}]$/u.test(key)) {
      this.typing.focus();
    } else if (key in ARROWS || key === "Backspace") {
      this.typing.focus();
      this.typing.keyPressed(event);
    }
  }

  listenToBrowser() {
    setInterval(() => this.showTime(), 250);
    (window.visualViewport ?? window).addEventListener("resize", () => this.resized());
    byId("input").addEventListener("focus", () => {
      this.view.spoken = null;
      this.view.speak();
    });
    // Time away does not count. The clock starts again on return, or with the next move.
    let wasRunning = false;
    document.addEventListener("visibilitychange", () => {
      if (document.hidden && (wasRunning = this.clock.isRunning)) this.stopClock();
      else if (!document.hidden && wasRunning && !this.game.isSolved) this.clock.start();
    });
    addEventListener("pagehide", () => this.clock.isRunning && this.stopClock());
    // The same puzzle may be open in another tab.
    addEventListener("storage", ({ key }) => {
      if (key !== this.progress.key) return;
      this.typing.endRun();
      this.load();
    });
  }

  // Commands

  closeMenus(except) {
    for (const menu of all(".menu").filter((menu) => menu !== except)) {
      menu.firstElementChild.setAttribute("aria-expanded", false);
      menu.lastElementChild.hidden = true;
    }
  }

  choose(setting, isOn) {
    this.settings[setting] = isOn;
    const { autocheck, ...lasting } = this.settings; // each puzzle begins without help
    this.preferences.write(lasting);
    this.act(() => autocheck && this.game.check(this.game.squares));
  }

  showList(isShown) {
    if (isShown === document.body.classList.contains("listing")) return;
    document.body.classList.toggle("listing", isShown);
    byId("list").setAttribute("aria-pressed", isShown);
    if (isShown) this.typing.field.blur();
    this.resized();
  }

  check(squares) {
    this.act(() => {
      const wrong = this.game.check(squares);
      this.toast(wrong ? this.words.mistakes.replace("{}", wrong) : this.words.no_mistakes);
    });
  }

  reveal(squares) { this.act(() => this.game.reveal(squares)); }
  clear(squares) { this.act(() => this.game.clear(squares)); }
  print() { window.print(); }
  help() { this.ask(this.words.keys, [byId("keys").content.cloneNode(true)]); }

  revealAll() {
    this.ask(this.words.ask_reveal, [], this.words.reveal, () => this.reveal(this.game.squares));
  }

  restart() {
    this.ask(this.words.ask_restart, [], this.words.restart, () => {
      this.typing.endRun();
      this.progress.write({});
      this.game.restart();
      this.load();
    });
  }

  /** The solver's answers as text, to send to a teacher or a competition. */
  copy() {
    const { game, view } = this;
    const lines = [...view.heads.keys()].map((entry) => `${view.nameOf(entry)}: ${entry.squares.map((square) => game.letters[square] || "_").join("")}`);
    const text = [document.title, "", ...lines].join("\n");
    // A page may be denied the clipboard, as it is on a site without https.
    const showInstead = () => {
      const box = Object.assign(document.createElement("textarea"), { value: text, readOnly: true, rows: 10, dir: "auto" });
      this.ask(this.words.copy, [box]);
      box.select();
    };
    if (navigator.clipboard) navigator.clipboard.writeText(text).then(() => this.toast(this.words.copied), showInstead);
    else showInstead();
  }

  stopClock() {
    this.clock.stop();
    this.save();
  }

  pause() {
    this.stopClock();
    document.body.classList.add("paused");
    this.ask(this.words.paused, [this.timeTaken()], this.words.resume, null, () => {
      document.body.classList.remove("paused");
      this.changed();
    });
  }

  // Messages

  timeTaken() { return Object.assign(document.createElement("strong"), { textContent: this.clock }); }

  congratulate() {
    const { game, words } = this, revealed = game.revealedCount;
    const isTheirs = revealed < game.squares.length / 2;
    const help = revealed ? words.revealed_count.replace("{}", revealed) : game.wasChecked ? "" : words.no_help;
    const hidden = all("#solution .word").map((word) => all("span", word).map((letter) => letter.textContent).join(""));
    const solutionWord = hidden.length && `${byId("solution").querySelector("h2").textContent}: ${hidden.join(" ")}`;
    const parts = [this.settings.showsTime && this.timeTaken(), solutionWord, help];
    this.toast("");
    this.ask(isTheirs ? words.solved : words.complete, parts.filter(Boolean));
    byId("message").classList.toggle("triumph", isTheirs);
  }

  /** A dialog. With `confirmed` it can be cancelled; `closed` is called however it ends. */
  ask(title, parts, verb = this.words.close, confirmed = null, closed = null) {
    const dialog = byId("message");
    const make = (tag, fields) => Object.assign(document.createElement(tag), fields);
    const paragraph = (part) => (typeof part === "string" ? make("p", { textContent: part, dir: "auto" }) : part);
    const cancel = confirmed ? [make("button", { textContent: this.words.cancel })] : [];
    dialog.className = dialog.returnValue = "";
    byId("message-title").textContent = title;
    byId("message-text").replaceChildren(...parts.map(paragraph));
    dialog.querySelector("form").replaceChildren(...cancel, make("button", { textContent: verb, value: "yes" }));
    dialog.onclose = () => {
      this.typing.focus();
      closed?.();
      if (dialog.returnValue === "yes") confirmed?.();
    };
    // Left to give the focus back itself, Chromium returns it without a caret, and typing is lost.
    this.typing.field.blur();
    if (!dialog.open) dialog.showModal();
  }

  toast(text) {
    byId("toast").textContent = text;
    clearTimeout(this.toastTimer);
    this.toastTimer = setTimeout(() => { byId("toast").textContent = ""; }, TOAST_MS);
  }
}

const puzzle = JSON.parse(byId("puzzle").textContent);
if (puzzle.entries.length) new Page(puzzle);
