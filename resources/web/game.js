// The rules of solving. Nothing here touches the page.

// A square's state is one of these, or "" for a letter in ink.
const PENCILLED = "pencilled", WRONG = "wrong", RIGHT = "right", REVEALED = "revealed", GIVEN = "given";
const STATES = ["", PENCILLED, WRONG, RIGHT, REVEALED, GIVEN];

/** Turns what is typed into the letters of this puzzle's squares. */
class Alphabet {
  constructor({ spellings, signs, letterPattern }) {
    this.signs = signs;
    this.letterPattern = new RegExp(letterPattern, "gu");
    this.spellings = new Map(
      Object.entries(spellings).flatMap(([spelling, typed]) => [...typed].map((sign) => [sign, spelling])),
    );
  }

  spell(text) {
    return [...text.normalize("NFC")]
      .map((sign) => this.spellings.get(sign) ?? sign.toUpperCase())
      .filter((sign) => /[\p{L}\p{N}\p{M}]/u.test(sign) || this.signs.includes(sign))
      .join("");
  }

  /** A letter for each square. In some scripts that is several characters. */
  letters(text) {
    return this.spell(text).match(this.letterPattern) ?? [];
  }
}

/**
 * The solver's letters and cursor.
 *
 * Squares are numbered row by row. An entry is a whole answer, which turns corners if it is linked.
 * A place is one square of one entry, and the cursor is always on a place.
 */
class Game {
  constructor(puzzle, answers, settings) {
    this.rows = puzzle.rows;
    this.columns = puzzle.columns;
    this.alphabet = new Alphabet(puzzle.alphabet);
    this.givens = puzzle.givens;
    this.answers = answers; // by square: "" where none is known
    this.hasAnswers = answers.some((answer, square) => answer && !this.givens[square]);
    this.settings = settings;
    this.placesAt = new Map();
    this.entries = puzzle.entries.map(({ parts, references }, index) => {
      const entry = { index, references, places: [] };
      for (const [first, length, isDown] of parts) {
        for (let step = 0; step < length; step++) {
          const square = first + step * (isDown ? this.columns : 1);
          const place = { entry, square, isDown: Boolean(isDown), offset: entry.places.length };
          entry.places.push(place);
          this.placesAt.set(square, [...(this.placesAt.get(square) ?? []), place]);
        }
      }
      entry.squares = entry.places.map((place) => place.square);
      return entry;
    });
    this.squares = [...this.placesAt.keys()];
    this.restart();
  }

  restart() {
    this.letters = Array.from({ length: this.rows * this.columns }, (_, square) => this.givens[square] ?? "");
    this.states = this.letters.map((letter) => (letter ? GIVEN : ""));
    this.usesPencil = this.wasChecked = this.isSolved = false;
    this.goTo(this.entries[0].places[0]);
  }

  /** Everything that solving changes, as plain data. */
  snapshot() {
    const { letters, states, wasChecked, isSolved, place } = this;
    return { letters: [...letters], states: [...states], wasChecked, isSolved, cursor: [place.entry.index, place.offset] };
  }

  /** Takes a snapshot back, unless it is damaged. */
  restore({ letters, states, wasChecked, isSolved, cursor }) {
    const fits = (list, isValid) => Array.isArray(list) && list.length === this.letters.length && list.every(isValid);
    if (!fits(letters, (letter) => typeof letter === "string") || !fits(states, (state) => STATES.includes(state))) return;
    Object.assign(this, { letters: [...letters], states: [...states], wasChecked, isSolved });
    this.goTo(this.entries[cursor?.[0]]?.places[cursor[1]] ?? this.place);
  }

  get entry() { return this.place.entry; }
  get square() { return this.place.square; }
  get crossing() { return this.placesAt.get(this.square).find((place) => place !== this.place); }

  /** The square's answer is not known to be different. A rebus's first letter is enough. */
  isRight(square) {
    const [typed, answer] = [this.letters[square], this.answers[square]];
    if (!answer || typed === answer) return true;
    return typed !== "" && [this.alphabet.spell(answer), this.alphabet.letters(answer)[0]].includes(typed);
  }

  isLocked(square) { return this.isSolved || [RIGHT, REVEALED, GIVEN].includes(this.states[square]); }
  isFilled(entry) { return entry.squares.every((square) => this.letters[square]); }
  needsWork(entry) { return !this.isFilled(entry) || entry.squares.some((square) => this.states[square] === WRONG); }
  isSettled(entry) { return entry.squares.every((square) => this.isLocked(square)); }
  get isFull() { return this.squares.every((square) => this.letters[square] || (this.hasAnswers && !this.answers[square])); }
  get revealedCount() { return this.states.filter((state) => state === REVEALED).length; }

  squaresOf(scope) {
    return { square: [this.square], word: this.entry.squares, puzzle: this.squares }[scope];
  }

  // Moving

  goTo(place) {
    this.place = place;
    this.justLeft = null; // the last place of a word that typing has finished, for Backspace
  }

  turn() { this.goTo(this.crossing ?? this.place); }

  goToSquare(square, isDown = this.place.isDown) {
    const places = this.placesAt.get(square);
    this.goTo(places.find((place) => place.isDown === isDown) ?? places[0]);
  }

  goToEntry(entry) {
    const blank = this.settings.skipsFilled && entry.places.find((place) => !this.letters[place.square]);
    this.goTo(blank || entry.places[0]);
  }

  /** To the next entry that needs work, or simply the next if none does. `step` is 1 or -1. */
  goToNextEntry(step) {
    const count = this.entries.length;
    const following = this.entries.map((_, index) => this.entries[(this.entry.index + step * (index + 1) + count) % count]);
    this.goToEntry(following.slice(0, -1).find((entry) => this.needsWork(entry)) ?? following[0]);
  }

  /** An arrow key: across the word it first turns, and along it it jumps over blocks. */
  move(down, across) {
    const isDown = down !== 0;
    if (isDown !== this.place.isDown && this.crossing) return this.turn();
    let row = Math.floor(this.square / this.columns) + down, column = (this.square % this.columns) + across;
    for (; row >= 0 && row < this.rows && column >= 0 && column < this.columns; row += down, column += across) {
      if (this.placesAt.has(row * this.columns + column)) return this.goToSquare(row * this.columns + column, isDown);
    }
  }

  // Writing

  type(letter) {
    const { entry, offset, square } = this.place;
    const wasBlank = !this.letters[square], wasFilled = this.isFilled(entry);
    this.write(square, letter);
    const later = entry.places.slice(offset + 1);
    const isBlank = (place) => !this.letters[place.square];
    const next = this.settings.skipsFilled && wasBlank ? later.find(isBlank) : later[0];
    const left = this.place;
    this.goTo(next ?? entry.places.find(isBlank) ?? left);
    const isDone = this.isFilled(entry) && !next && (!wasFilled || !later.length);
    if (isDone && this.settings.goesOn && !this.isFull) {
      this.goToNextEntry(1);
      this.justLeft = left;
    }
  }

  backspace() {
    const { entry, offset, square } = this.place;
    if (this.justLeft) this.goTo(this.justLeft);
    else if (!this.letters[square] || this.isLocked(square)) {
      this.goTo(entry.places[offset - 1] ?? this.entries[entry.index - 1]?.places.at(-1) ?? this.place);
    }
    this.write(this.square, "");
  }

  write(square, text) {
    if (this.isLocked(square)) return;
    this.letters[square] = text;
    this.states[square] = text && this.usesPencil ? PENCILLED : "";
    if (this.settings.autocheck) this.check([square]);
  }

  clear(squares) { for (const square of squares) this.write(square, ""); }

  /** Returns how many are wrong. */
  check(squares) {
    const open = squares.filter((square) => this.letters[square] && this.answers[square] && !this.isLocked(square));
    for (const square of open) {
      this.states[square] = this.isRight(square) ? RIGHT : WRONG;
      if (this.states[square] === RIGHT) this.letters[square] = this.answers[square];
      this.wasChecked = true;
    }
    return open.filter((square) => this.states[square] === WRONG).length;
  }

  reveal(squares) {
    this.check(squares);
    for (const square of squares.filter((square) => this.answers[square] && !this.isLocked(square))) {
      this.letters[square] = this.answers[square];
      this.states[square] = REVEALED;
    }
  }

  /** Ends the game if every square is right, and says whether it did. */
  finish() {
    if (this.isSolved || !this.hasAnswers || !this.squares.every((square) => this.isRight(square))) return false;
    this.letters = this.letters.map((letter, square) => this.answers[square] || letter);
    this.states = this.states.map((state) => ([REVEALED, GIVEN].includes(state) ? state : ""));
    this.isSolved = true;
    return true;
  }
}
