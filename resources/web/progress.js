// What outlasts a visit: the time taken, and what the browser keeps.

/** A value in the browser's storage. Where that is blocked or full, solving goes on without it. */
class Stored {
  constructor(name) { this.key = `crossword-studio:${name}`; }

  read() {
    try { return JSON.parse(localStorage.getItem(this.key)) ?? {}; } catch { return {}; }
  }

  write(value) {
    try { localStorage.setItem(this.key, JSON.stringify(value)); } catch { /* see above */ }
  }
}

class Clock {
  constructor() { this.set(0); }

  set(seconds) {
    this.earlier = Number.isFinite(seconds) && seconds > 0 ? seconds : 0;
    this.startedAt = null;
  }

  get isRunning() { return this.startedAt !== null; }
  get seconds() { return this.earlier + (this.isRunning ? (performance.now() - this.startedAt) / 1000 : 0); }

  start() { this.startedAt ??= performance.now(); }
  stop() { this.set(this.seconds); }

  toString() {
    const whole = Math.floor(this.seconds), padded = (number) => String(number).padStart(2, "0");
    const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
    return `${hours ? `${hours}:${padded(minutes)}` : minutes}:${padded(whole % 60)}`;
  }
}

/** Undoes `scrambled` in publish/web/data.py. */
function unscrambled(text, key) {
  const bytes = Uint8Array.from(atob(text), (sign, index) => sign.charCodeAt(0) ^ key.charCodeAt(index % key.length));
  return JSON.parse(new TextDecoder().decode(bytes));
}
