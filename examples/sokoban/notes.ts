// The lines of a text collection that are no rows of a board: titles, authors, comments and solutions.
import { countOf, expand, hasDigit, hasOnly, isDigit } from "./signs";

const LONGEST_TITLE = 100;

/** How the keys of contact details and programs' bookkeeping begin. Any other line with a colon is text, and may be a title. */
const IGNORED_KEYS = [
  "boxes", "created", "date", "dimensions", "duration", "e-mail", "email", "format", "goals", "height", "home page", "homepage", "id", "last change",
  "mail", "moves", "optimizer", "pushes", "size", "solver", "url", "version", "web", "website", "width",
];

/** Keys of lines that are worth keeping, but are no titles. */
const REMARK_KEYS = ["comments", "difficulty", "hint", "licence", "license", "notes", "rating", "remark", "source"];

export enum Kind { BLANK, PLAIN, TITLE, AUTHOR, COPYRIGHT, COMMENT, OTHER_KEY, SOLUTION, SAVED_GAME, MOVES }

/** One line. Its text is what follows its key, if it has one that is known. */
export class Note {
  constructor(public kind: Kind, public text: string) {}

  get canBeTitle(): bool {
    return this.kind == Kind.TITLE ? this.text != "" : this.kind == Kind.PLAIN && this.text.length <= LONGEST_TITLE;
  }

  get isNumber(): bool {
    return isNumber(this.text);
  }

  get isAboutMoves(): bool {
    return this.kind >= Kind.SOLUTION;
  }
}

/** What is said of one board, or of the whole set. */
export class Notes {
  title: string = "";
  author: string = "";
  copyright: string = "";
  comment: string = "";
  solutions: string[] = [];
  claimsSolution: bool = false;
  private keyed: bool = false;

  take(lines: Note[]): void {
    let moves = "";
    for (let i = 0; i < lines.length; i++) {
      const line = lines[i];
      if (line.canBeTitle) {
        this.offerTitle(line);
      } else if (line.kind == Kind.AUTHOR && this.author == "") {
        this.author = line.text;
      } else if (line.kind == Kind.AUTHOR && line.text != "" && line.text != this.author) {
        this.remark("Author: " + line.text);
      } else if (line.kind == Kind.COPYRIGHT && line.text != "") {
        this.copyright = line.text;
        this.remark("Copyright: " + line.text);
      } else if (line.kind == Kind.COMMENT || line.kind == Kind.PLAIN) {
        this.remark(line.text);
      }
      this.claimsSolution = this.claimsSolution || line.kind == Kind.SOLUTION;
      if (line.kind != Kind.MOVES) {
        this.addSolution(moves);
        moves = "";
      }
      if (line.isAboutMoves) moves += line.text;
    }
    this.addSolution(moves);
  }

  remark(text: string): void {
    if (text != "") this.comment += (this.comment == "" ? "" : "\n") + text;
  }

  /** A title under the key `Title:` wins over a bare line, and a name in quotes over a number. The loser stays as a comment, unless it is a number. */
  private offerTitle(line: Note): void {
    const quoted = line.kind == Kind.TITLE ? "" : inQuotes(line.text);
    const name = quoted == "" ? line.text : quoted;
    if (name == this.title) {
      this.keyed = this.keyed || line.kind == Kind.TITLE;
    } else if (!this.keyed && (line.kind == Kind.TITLE || this.title == "" || (quoted != "" && isNumber(this.title)))) {
      if (!isNumber(this.title)) this.remark(this.title);
      this.title = name;
      this.keyed = line.kind == Kind.TITLE;
    } else {
      this.remark(line.text);
    }
  }

  /** `*` marks where a saved game stands. */
  addSolution(moves: string): void {
    const bare = countOf(moves, " \n\t*") == 0 ? moves : moves.replaceAll(" ", "").replaceAll("\n", "").replaceAll("\t", "").replaceAll("*", "");
    if (bare != "") this.solutions.push(expand(bare));
  }
}

export class Puzzle {
  rows: string[] = [];
  notes: Notes = new Notes();
}

/** `afterMoves` says whether moves or their heading came just before. */
export function classify(line: string, afterMoves: bool): Note {
  let start = 0;
  while (start < line.length && countOf(line.charAt(start), "; \t") > 0) start++;
  const text = line.substring(start).trimEnd();
  if (text.startsWith("::") || hasOnly(text, "-=_*~ ")) return new Note(Kind.BLANK, "");
  if (areMoves(text) && (afterMoves || !isWord(text))) return new Note(Kind.MOVES, text);
  const colon = text.indexOf(":");
  const key = (colon < 0 ? text : text.substring(0, colon)).trim().toLowerCase();
  const rest = colon < 0 ? "" : text.substring(colon + 1).trim();
  const solution = isHeading(key, "solution");
  if (solution || isHeading(key, "save") || isHeading(key, "snapshot") || (colon > 0 && key == "moves" && areMoves(rest))) {
    return new Note(solution ? Kind.SOLUTION : Kind.SAVED_GAME, areMoves(rest) ? rest : "");
  }
  if (key.startsWith("©") || key.startsWith("(c) ") || key.startsWith("copyright ")) return new Note(Kind.COMMENT, text);
  if (colon < 0 || hasDigit(key)) return new Note(Kind.PLAIN, text);
  if (key == "title" || key == "name" || key == "collection" || key == "set") return new Note(Kind.TITLE, rest);
  if (key == "author" || key == "authors" || key == "by") return new Note(Kind.AUTHOR, rest);
  if (key == "copyright") return new Note(Kind.COPYRIGHT, rest);
  if (key == "comment" || key == "description" || key == "note") return new Note(Kind.COMMENT, rest);
  for (let i = 0; i < IGNORED_KEYS.length; i++) {
    if (key == IGNORED_KEYS[i] || key.startsWith(IGNORED_KEYS[i] + " ")) return new Note(Kind.OTHER_KEY, text);
  }
  const isRemark = rest == "" || rest.startsWith("//") || REMARK_KEYS.includes(key);
  return new Note(isRemark ? Kind.COMMENT : Kind.PLAIN, text);
}

/** Such as "Solution", "Best solution 33/8" or "Solution/Moves", but no sentence that holds the word. */
function isHeading(key: string, word: string): bool {
  const at = key.indexOf(word);
  const before = at < 0 ? "?" : key.substring(0, at).trim();
  const after = key.substring(at + word.length);
  return ["", "best", "moves", "pushes", "best moves", "best pushes"].includes(before)
    && (hasDigit(after) || countOf(after, "/(") > 0 || ["", "game", "d game", " game", " moves"].includes(after));
}

function areMoves(text: string): bool {
  return hasOnly(text, "lurdLURD0123456789()* ") && countOf(text, "lurdLURD") > 0 && !isDigit(text.charCodeAt(text.length - 1));
}

/** A title such as "Dull" has only the letters of moves. */
function isWord(text: string): bool {
  return text.length <= 5 && hasOnly(text.charAt(0), "LURD") && hasOnly(text.substring(1), "lurd");
}

/** Such as "12", "#12" or "Level 12", or nothing at all. */
function isNumber(text: string): bool {
  return hasOnly(text.toLowerCase().replace("level", ""), "0123456789 .#-");
}

/** The name in `44 'Duh!'`, or "". */
function inQuotes(text: string): string {
  const start = text.indexOf("'");
  const numbered = start >= 0 && isNumber(text.substring(0, start));
  return numbered && text.length > start + 2 && text.endsWith("'") ? text.slice(start + 1, -1) : "";
}
