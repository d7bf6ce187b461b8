"use strict";

/** A new element. Strings among `children` become text nodes, so they are never markup. */
function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

const RUST_TOKEN = new RegExp(
  [
    /(?<comment>\/\/.*)/,
    /(?<string>"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)')/,
    /\b(?<keyword>as|break|const|continue|dyn|else|enum|false|fn|for|if|impl|in|let|loop|match|mod|mut|pub|return|self|static|struct|true|use|while)\b/,
  ].map((part) => part.source).join("|"),
  "g",
);

function colouredRust(line) {
  const parts = [];
  let end = 0;
  for (const token of line.matchAll(RUST_TOKEN)) {
    const [kind] = Object.entries(token.groups).find(([, text]) => text);
    parts.push(line.slice(end, token.index), element("span", { class: kind }, token[0]));
    end = token.index + token[0].length;
  }
  return [...parts, line.slice(end)];
}

/** Few fonts draw the combining low line well, so words that are spelled with it are underlined. */
function underlinedAlgol(line) {
  const parts = line.split(/((?:[^\u0332]\u0332)+)/u);
  return parts.map((part, at) => (at % 2 ? element("u", {}, part.replaceAll("\u0332", "")) : part));
}

/** A scrolling list of numbered rows, which count from 1. */
class Pane {
  static ROW_HEIGHT = 18;
  static CHUNK = 100;
  rows = [];
  chosen = [];

  constructor(box, onPick) {
    this.box = box;
    box.addEventListener("click", (event) => {
      const row = this.rows.indexOf(event.target.closest(".row")) + 1;
      // A drag that selects text is no pick.
      if (row && getSelection().isCollapsed) onPick(row);
    });
  }

  show(text, parts) {
    const lines = text.replace(/\n$/, "").split("\n");
    const width = (line) => line.replace(/\p{M}/gu, "").replaceAll("\t", "        ").length;
    const widest = lines.reduce((most, line) => Math.max(most, width(line)), 0);
    this.rows = lines.map((line, at) => element("div", { class: "row", "data-line": at + 1 }, ...parts(line)));
    this.box.replaceChildren();
    for (let at = 0; at < lines.length; at += Pane.CHUNK) {
      const rows = this.rows.slice(at, at + Pane.CHUNK);
      const style = `height: ${rows.length * Pane.ROW_HEIGHT}px; width: ${widest + 10}ch`;
      this.box.append(element("div", { class: "chunk", style }, ...rows));
    }
    this.box.scrollTo(0, 0);
  }

  showMessage(text) {
    this.rows = [];
    this.box.replaceChildren(element("pre", {}, text));
  }

  choose(rows) {
    for (const row of this.chosen) row.classList.remove("chosen");
    this.chosen = rows.map((row) => this.rows[row - 1]).filter(Boolean);
    for (const row of this.chosen) row.classList.add("chosen");
  }

  /** How far below the pane's top edge `row` is. */
  offsetOf(row) {
    return (row - 1) * Pane.ROW_HEIGHT - this.box.scrollTop;
  }

  scrollRowTo(row, offset = this.box.clientHeight / 3) {
    this.box.scrollTop = (row - 1) * Pane.ROW_HEIGHT - offset;
  }
}
