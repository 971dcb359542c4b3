// Reads .txt, .xsb and .sok collections. They agree on the boards, but not on whether a title stands before its board or after it.
import { Kind, Note, Notes, Puzzle, classify } from "./notes";
import { countOf, hasDigit, hasOnly, isDigit, rowsOf } from "./signs";

const ROW_SIGNS = " #@+$*.-_|pPbB0123456789()";

export function readText(text: string, about: Notes, each: (puzzle: Puzzle, about: Notes) => void): void {
  // Board i lies between gaps i and i + 1. Its rows are kept as one text, which takes far less memory.
  const boards = new Array<string>();
  const gaps: Note[][] = [[]];
  split(text, boards, gaps);
  if (boards.length == 0) return;
  const after = titlesFollow(gaps);
  let cut = headerEnd(gaps, after);
  about.take(gaps[0].slice(0, cut), true);
  for (let i = 0; i < boards.length; i++) {
    const puzzle = new Puzzle();
    const next = gaps[i + 1];
    const before = gaps[i].slice(cut);
    cut = i + 1 == boards.length ? next.length : nextBoardsStart(next, after);
    puzzle.rows = boards[i].split("\n");
    puzzle.notes.take(before, true);
    puzzle.notes.take(next.slice(0, cut), after && puzzle.notes.title == "");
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

/** The lines after the last board tell: if they hold a title, every board has its title after it. */
function titlesFollow(gaps: Note[][]): bool {
  const tail = gaps[gaps.length - 1];
  if (tail.some((line: Note): bool => line.kind == Kind.TITLE)) return true;
  const last = tail.findIndex((line: Note): bool => line.kind != Kind.BLANK);
  if (last < 0 || !tail[last].isShort) return false;
  const head = lastParagraph(gaps[0]);
  const first = lastOf(gaps[0], head, Kind.PLAIN);
  if (gaps.length > 2 && lastOf(gaps[1], 0, Kind.TITLE) >= 0) return false;
  return first < 0 || (!hasDigit(gaps[0][first].text) && (last == 0 || hasDigit(tail[last].text)));
}

/** Where the lines about the set end, and those about its first board begin. */
function headerEnd(gaps: Note[][], after: bool): i32 {
  const header = gaps[0];
  const start = lastParagraph(header);
  const title = lastOf(header, start, Kind.TITLE);
  const plain = lastOf(header, start, Kind.PLAIN);
  const titled = gaps.length == 2 || gaps[1].slice(nextBoardsStart(gaps[1], after)).some((line: Note): bool => line.isShort || line.kind == Kind.TITLE);
  if (!titled || (after && (plain < 0 || title >= 0))) return header.length;
  if (header.slice(0, start).some((line: Note): bool => line.kind != Kind.BLANK)) return start;
  // One paragraph holds both.
  return max(title, plain) < 0 ? header.length : gaps.length > 2 && lastOf(gaps[1], 0, Kind.TITLE) >= 0 && title >= 0 ? title : max(title, plain);
}

/** Where the lines about one board end, and those about the next begin. */
function nextBoardsStart(gap: Note[], after: bool): i32 {
  let start = lastParagraph(gap);
  const touchesNext = gap.length > 0 && gap[gap.length - 1].kind != Kind.BLANK;
  if (after) {
    const apart = start > 0 && start < gap.length && gap[start].isShort && lastOf(gap, start, Kind.TITLE) < 0;
    return apart && lastOf(gap, 0, Kind.TITLE) >= 0 && (start + 1 == gap.length || gap[start + 1].kind == Kind.BLANK) ? start : gap.length;
  }
  for (let i = start; i < gap.length; i++) {
    if (gap[i].isAboutMoves) start = i + 1;
  }
  if (start > 0 && gap[start - 1].kind == Kind.BLANK) return start;
  // These lines touch the board above, so only a title among them begins the next.
  const title = lastOf(gap, start, Kind.TITLE);
  const plain = lastOf(gap, start, Kind.PLAIN);
  return title >= 0 ? title : plain >= 0 && (touchesNext || hasDigit(gap[plain].text)) ? plain : gap.length;
}

function lastParagraph(gap: Note[]): i32 {
  let start = gap.length;
  while (start > 0 && gap[start - 1].kind == Kind.BLANK) start--;
  while (start > 0 && gap[start - 1].kind != Kind.BLANK) start--;
  return start;
}

function lastOf(gap: Note[], from: i32, kind: Kind): i32 {
  let at = gap.length - 1;
  while (at >= from && gap[at].kind != kind) at--;
  return at < from ? -1 : at;
}
