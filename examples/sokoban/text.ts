// Reads .txt, .xsb and .sok collections. They agree on the boards, but not on whether a title stands before its board or after it.
import { Kind, Note, Notes, Puzzle, classify } from "./notes";
import { countOf, hasOnly, isDigit, rowsOf } from "./signs";
import { divide } from "./titles";

const ROW_SIGNS = " #@+$*.-_|pPbB0123456789()";

export function readText(text: string, about: Notes, each: (puzzle: Puzzle, about: Notes) => void): void {
  // Board i lies between gaps i and i + 1. Its rows are kept as one text, which takes far less memory.
  const boards = new Array<string>();
  const gaps: Note[][] = [[]];
  split(text, boards, gaps);
  if (boards.length == 0) return;
  const cuts = divide(gaps);
  about.take(gaps[0].slice(0, cuts[0]));
  for (let i = 0; i < boards.length; i++) {
    const puzzle = new Puzzle();
    puzzle.rows = boards[i].split("\n");
    puzzle.notes.take(gaps[i].slice(cuts[i]));
    puzzle.notes.take(gaps[i + 1].slice(0, cuts[i + 1]));
    each(puzzle, about);
  }
}

function split(text: string, boards: string[], gaps: Note[][]): void {
  let block = new Array<string>();
  let commentEnd = -1;
  for (let start = 0; start <= text.length + 1; ) {
    let end = text.indexOf("\n", min(start, text.length));
    if (end < 0) end = max(start, text.length);
    const line = withSpaces(text.substring(start, end));
    const row = withoutRemark(line);
    if (start <= commentEnd) {
      if (end < commentEnd) gaps[gaps.length - 1].push(new Note(Kind.COMMENT, line.trim()));
    } else if (isRow(row)) {
      block.push(row);
    } else {
      if (block.length > 0) close(block, boards, gaps);
      block.length = 0;
      const notes = gaps[gaps.length - 1];
      notes.push(classify(line, notes.length > 0 && notes[notes.length - 1].isAboutMoves));
      if (notes[notes.length - 1].kind == Kind.COMMENT && line.trim().toLowerCase() == "comment:") commentEnd = endOfComment(text, end);
    }
    start = end + 1;
  }
}

/** Rows with neither a pusher nor a box and a wall are an ornament between boards. */
function close(block: string[], boards: string[], gaps: Note[][]): void {
  const rows = block.map<string>((line: string): string => rowsOf(line).join("\n")).join("\n");
  if (countOf(rows, "#*") > 0 && (countOf(rows, "@+") > 0 || (countOf(rows, "$") > 0 && countOf(rows, "#") > 0))) {
    boards.push(rows);
    gaps.push([]);
  }
}

/** Without a wall, it is an empty row or decoration. A number such as "#12" or "1." is a title. */
function isRow(line: string): bool {
  const bare = line.trim();
  if (bare == "" || !hasOnly(bare, ROW_SIGNS) || isDigit(bare.charCodeAt(bare.length - 1))) return false;
  return countOf(bare, "#") > 0 || hasOnly(bare, " @+$*.-_") || (countOf(bare, "*-_|") > 0 && countOf(bare, "pPbB") == 0);
}

function withoutRemark(line: string): string {
  return line.includes(";") ? line.substring(0, line.indexOf(";")) : line;
}

function withSpaces(line: string): string {
  let text = line.includes("\u00a0") ? line.replaceAll("\u00a0", " ") : line;
  for (let tab = text.indexOf("\t"); tab >= 0; tab = text.indexOf("\t")) {
    text = text.substring(0, tab) + " ".repeat(8 - (tab % 8)) + text.substring(tab + 1);
  }
  return text;
}

/** Where a nearby "Comment-End:" stands, or -1. */
function endOfComment(text: string, from: i32): i32 {
  const ahead = text.substring(from, from + 4000).toLowerCase();
  const end = max(ahead.indexOf("\ncomment-end"), ahead.indexOf("\ncomment_end"));
  const another = ahead.indexOf("\ncomment:");
  return end < 0 || (another >= 0 && another < end) ? -1 : from + end + 1;
}
