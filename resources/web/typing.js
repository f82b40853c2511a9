// Keys, input methods and the keyboard on the screen. All text comes through one unseen field.

// The field always holds this, since Android reports Backspace only as a change of text.
const PADDING = " ";
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

class Typing {
  /** `changed` is called after anything that is typed. */
  constructor(game, changed) {
    Object.assign(this, { game, changed, field: byId("input"), isRebus: false });
    this.field.addEventListener("keydown", (event) => this.keyPressed(event));
    this.field.addEventListener("input", () => this.textChanged());
    this.endRun();
  }

  focus() { this.field.focus({ preventScroll: true }); }

  /** Call this before anything else moves the cursor or changes a square. */
  endRun() {
    if (this.isRebus) this.game.write(this.game.square, this.game.alphabet.spell(this.field.value));
    this.showRebus(false);
    this.beforeRun = null;
    this.field.value = PADDING;
  }

  /**
   * A run is all the text typed since the cursor was last put somewhere. It is typed afresh at
   * every change, because a vowel sign or an input method alters letters that are already there.
   */
  textChanged() {
    const { game, field } = this;
    if (this.isRebus) return;
    if (this.beforeRun) game.restore(this.beforeRun);
    if (field.value === "") {
      if (!this.beforeRun) game.backspace();
      this.endRun();
    } else {
      this.beforeRun ??= game.snapshot();
      for (const letter of game.alphabet.letters(field.value)) game.type(letter);
      if (field.value === PADDING) this.beforeRun = null;
    }
    this.changed();
  }

  keyPressed(event) {
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    if (this.press(event.key, event.shiftKey)) event.preventDefault();
  }

  /** A key of the keyboard on the screen. */
  tapped(key) {
    if (this.press(key)) return;
    this.field.value = key === "Backspace" ? [...this.field.value].slice(0, -1).join("") : this.field.value + key;
    this.textChanged();
  }

  /** Does what a key stands for, unless it only edits the field's text. */
  press(key, isShifted = false) {
    const command = this.isRebus ? this.rebusCommand(key) : this.command(key, isShifted);
    if (!command) return false;
    if (!this.isRebus) this.endRun();
    command();
    this.changed();
    return true;
  }

  command(key, isShifted) {
    const { game } = this;
    if (game.alphabet.signs.includes(key)) return null;
    if (key in ARROWS) return () => game.move(ARROWS[key][0], ARROWS[key][1] * (document.dir === "rtl" ? -1 : 1));
    switch (key) {
      case "Tab": case "Enter": return () => game.goToNextEntry(isShifted ? -1 : 1);
      case " ": return () => game.turn();
      case "Home": return () => game.goTo(game.entry.places[0]);
      case "End": return () => game.goTo(game.entry.places.at(-1));
      case "Backspace": return () => game.backspace();
      case "Delete": return () => game.write(game.square, "");
      case "Insert": case "+": return () => this.showRebus(!game.isLocked(game.square));
      case ".": return () => { game.usesPencil = !game.usesPencil; };
      case "Escape": return () => all("#tools button").find((button) => button.offsetWidth).focus();
      default: return null;
    }
  }

  rebusCommand(key) {
    if (!["Enter", "Tab", "Insert", "+", "Escape"].includes(key)) return null;
    return () => {
      const text = this.game.alphabet.spell(this.field.value);
      this.showRebus(false);
      this.endRun();
      if (key === "Escape") return;
      if (text) this.game.type(text);
      else this.game.write(this.game.square, "");
    };
  }

  showRebus(isShown) {
    this.isRebus = isShown;
    document.body.classList.toggle("in-rebus", isShown);
    if (!isShown) return;
    this.field.value = this.game.letters[this.game.square];
    this.focus();
  }
}
