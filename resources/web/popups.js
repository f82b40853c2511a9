// What appears over the page: the toolbar's menus, a dialog and a passing note.

const TOAST_MS = 4000;

class Menus {
  constructor() {
    for (const opener of all(".menu > button")) {
      opener.addEventListener("click", () => {
        const wasOpen = !opener.nextElementSibling.hidden;
        this.close();
        opener.nextElementSibling.hidden = wasOpen;
        opener.setAttribute("aria-expanded", !wasOpen);
      });
    }
    for (const type of ["pointerdown", "focusin"]) {
      document.addEventListener(type, (event) => this.close(event.target.closest?.(".menu")));
    }
  }

  close(except) {
    for (const menu of all(".menu").filter((menu) => menu !== except)) {
      menu.firstElementChild.setAttribute("aria-expanded", false);
      menu.lastElementChild.hidden = true;
    }
  }

  /** Moves through the open menu, if there is one and this key does that. */
  step(key) {
    const items = all(".menu > div:not([hidden]) :is(button, input):not([hidden])");
    if (!items.length || !["ArrowDown", "ArrowUp"].includes(key)) return false;
    const index = items.indexOf(document.activeElement);
    items.at(key === "ArrowDown" ? (index + 1) % items.length : Math.max(index, 0) - 1).focus();
    return true;
  }
}

class Messages {
  constructor(words, typing) { Object.assign(this, { words, typing }); }

  /** A dialog. With `confirmed` it can be refused; `closed` is called however it ends. */
  ask(title, parts, { verb = this.words.close, refusal = this.words.cancel, look = "", confirmed, closed } = {}) {
    const dialog = byId("message");
    const paragraph = (part) => (typeof part === "string" ? make("p", { textContent: part, dir: "auto" }) : part);
    const button = (textContent, value) => make("button", { textContent, value, onclick: () => dialog.close(value) });
    dialog.className = look;
    dialog.returnValue = "";
    byId("message-title").textContent = title;
    byId("message-text").replaceChildren(...parts.filter(Boolean).map(paragraph));
    byId("message-buttons").replaceChildren(...(confirmed ? [button(refusal, "no")] : []), button(verb, "yes"));
    dialog.onclose = () => {
      this.typing.focus();
      closed?.();
      if (dialog.returnValue === "yes") confirmed?.();
    };
    this.toast("");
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
