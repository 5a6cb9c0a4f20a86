import type { InputError } from "../runtime/errors.js";
import { element } from "./dom.js";

/** Longer text is not mirrored: laying it out twice at each key would be felt. */
const LONGEST_MIRRORED = 20_000;

/** A labelled text box that grows with its text and can mark a place in it. */
export class Editor {
  readonly root: HTMLElement;
  private readonly label = element("span", { className: "caption" });
  private readonly box = element("textarea", {
    spellcheck: false,
    autocapitalize: "off",
    autocomplete: "off",
    rows: 1,
  });
  /** Lies under the box with the same text, unseen but for the mark. */
  private readonly mirror = element("div", { className: "mirror", ariaHidden: "true" });

  constructor(id: string, onInput: () => void) {
    this.box.id = id;
    this.box.setAttribute("autocorrect", "off");
    this.box.setAttribute("aria-describedby", "hint");
    this.box.addEventListener("input", () => {
      this.mark(undefined);
      onInput();
    });
    const stack = element("div", { className: "stack" }, [this.mirror, this.box]);
    this.root = element("div", { className: "editor" }, [element("label", { htmlFor: id }, [this.label]), stack]);
  }

  get text(): string {
    return this.box.value;
  }

  /** Without a label the editor is hidden. */
  show(label: string | undefined, text: string): void {
    this.root.hidden = label === undefined;
    this.label.textContent = label ?? "";
    this.box.value = text;
    this.mark(undefined);
  }

  /** The offset in this editor's text of the place of `error`, if it lies here. */
  offsetOf({ line, column, excerpt }: InputError): number | undefined {
    if (line === undefined || column === undefined || this.root.hidden) return undefined;
    const lines = this.text.split("\n");
    if (line <= lines.length && (excerpt === undefined || lines[line - 1] === excerpt)) {
      return lines.slice(0, line - 1).reduce((sum, one) => sum + one.length + 1, column - 1);
    }
    const start = excerpt ? this.text.indexOf(excerpt) : -1;
    return start < 0 ? undefined : start + column - 1;
  }

  mark(offset: number | undefined): void {
    const { text } = this;
    const isMirrored = text.length <= LONGEST_MIRRORED;
    this.box.ariaInvalid = offset === undefined ? null : "true";
    this.root.classList.toggle("long", !isMirrored);
    // A final newline takes up a line only with something after it.
    if (!isMirrored || offset === undefined) this.mirror.replaceChildren(isMirrored ? `${text} ` : "");
    else this.mirror.replaceChildren(...marked(text, offset), " ");
  }

  /** Puts a line such as "parameters: a" above the text. A list of the variables takes the place of an earlier one. */
  declare(line: string): void {
    const [keyword] = line.split(":");
    const kept =
      keyword === "independent" ? this.text.replace(/^[ \t]*independent[^:\n]*:[^;\n]*[;\n]?/im, "") : this.text;
    this.box.value = `${line}\n${kept}`;
    this.box.dispatchEvent(new Event("input"));
  }

  focusAt(offset: number): void {
    this.box.focus();
    this.box.setSelectionRange(offset, offset + 1);
  }
}

/** `text` with the character at `offset` marked. The end of a line is marked by a space. */
export function marked(text: string, offset: number): (string | HTMLElement)[] {
  const [character = ""] = /^[^\n]/u.exec(text.slice(offset, offset + 2)) ?? [];
  return [text.slice(0, offset), element("mark", {}, [character || " "]), text.slice(offset + character.length)];
}
