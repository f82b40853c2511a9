// Puts the parts together, and carries out what the solver asks for.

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
    this.messages = new Messages(this.words, this.typing);
    this.menus = new Menus();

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
    else if (hasFilled && game.hasAnswers) this.messages.toast(this.words.not_quite);
    else if (hasFilled) this.messages.ask(this.words.full, [this.words.send_in], { verb: this.words.copy, refusal: this.words.close, confirmed: () => this.copy() });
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
  get hasBegun() { return this.clock.isRunning || this.clock.seconds > 0; }

  listenToTools() {
    const { game, view, typing } = this;
    const onClick = (element, action) => element.addEventListener("click", () => {
      this.menus.close();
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
    document.addEventListener("keydown", (event) => this.keyOutsideGrid(event));
  }

  /** Escape and letters go back to the grid, and arrows go through an open menu. */
  keyOutsideGrid(event) {
    const { key, target } = event;
    if (target === this.typing.field || byId("message").open || event.ctrlKey || event.metaKey || event.altKey) return;
    if (this.menus.step(key)) {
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
      this.messages.toast(wrong ? this.words.mistakes.replace("{}", wrong) : this.words.no_mistakes);
    });
  }

  reveal(squares) { this.act(() => this.game.reveal(squares)); }
  clear(squares) { this.act(() => this.game.clear(squares)); }
  print() { window.print(); }
  help() { this.messages.ask(this.words.keys, [byId("keys").content.cloneNode(true)]); }

  revealAll() {
    this.messages.ask(this.words.ask_reveal, [], { verb: this.words.reveal, confirmed: () => this.reveal(this.game.squares) });
  }

  restart() {
    const confirmed = () => {
      this.typing.endRun();
      this.progress.write({});
      this.game.restart();
      this.load();
    };
    this.messages.ask(this.words.ask_restart, [], { verb: this.words.restart, confirmed });
  }

  /** The solver's answers as text, to send to a teacher or a competition. */
  copy() {
    const { game, view } = this;
    const lines = [...view.heads.keys()].map((entry) => `${view.nameOf(entry)}: ${entry.squares.map((square) => game.letters[square] || "_").join("")}`);
    const text = [document.title, "", ...lines].join("\n");
    // A page may be denied the clipboard, as it is on a site without https.
    const showInstead = () => {
      const box = make("textarea", { value: text, readOnly: true, rows: 10, dir: "auto" });
      this.messages.ask(this.words.copy, [box]);
      box.select();
    };
    if (navigator.clipboard) navigator.clipboard.writeText(text).then(() => this.messages.toast(this.words.copied), showInstead);
    else showInstead();
  }

  stopClock() {
    this.clock.stop();
    this.save();
  }

  pause() {
    this.stopClock();
    document.body.classList.add("paused");
    const closed = () => {
      document.body.classList.remove("paused");
      this.changed();
    };
    this.messages.ask(this.words.paused, [this.timeTaken()], { verb: this.words.resume, closed });
  }

  timeTaken() { return make("strong", { textContent: this.clock }); }

  congratulate() {
    const { game, words } = this, revealed = game.revealedCount;
    const isTheirs = revealed < game.squares.length / 2;
    const help = revealed ? words.revealed_count.replace("{}", revealed) : game.wasChecked ? "" : words.no_help;
    const hidden = all("#solution .word").map((word) => all("span", word).map((letter) => letter.textContent).join(""));
    const solutionWord = hidden.length && `${byId("solution").querySelector("h2").textContent}: ${hidden.join(" ")}`;
    const parts = [this.settings.showsTime && this.timeTaken(), solutionWord, help];
    this.messages.ask(isTheirs ? words.solved : words.complete, parts, { look: isTheirs ? "triumph" : "" });
  }
}

new Page(JSON.parse(byId("puzzle").textContent));
