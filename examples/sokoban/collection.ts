// Turns one of the community's collection files into levels.
import { found, quoted, say, source } from "proofplay";
import { Board } from "./board";
import { Notes, Puzzle } from "./notes";
import { BLOCKED, PUSHED, allPlaced, move, setUp } from "./position";
import { codeAt, hasOnly } from "./signs";
import { readSlc } from "./slc";
import { readText } from "./text";

let count = 0;

export function convert(): void {
  const text = source();
  const about = new Notes();
  if (text.includes("<SokobanLevels") || text.includes("<LevelCollection")) {
    readSlc(text, about, handOver);
  } else {
    readText(text, about, handOver);
  }
  say(about.title + "\n" + about.comment);
}

function handOver(puzzle: Puzzle, about: Notes): void {
  count++;
  const notes = puzzle.notes;
  let title = notes.title == "" ? count.toString() : notes.title;
  if (hasOnly(title, "0123456789")) title = (about.title == "" ? "Level" : about.title) + " " + title;
  const rows = puzzle.rows.map<string>((row: string): string => quoted(row)).join(",");
  const credited = notes.author == "" && notes.copyright == "" ? about : notes;
  const author = credited.author == "" ? credited.copyright : credited.author;
  // Each level is shared on its own, so it carries the set's notice too.
  const copyright = notes.copyright == "" ? about.copyright : notes.copyright;
  if (copyright != author && !notes.comment.includes(copyright)) notes.remark("Copyright: " + copyright);
  const moves = bestSolution(puzzle);
  found(
    `{"title":${quoted(title)},"author":${quoted(author)},"description":${quoted(notes.comment)},"board":[${rows}]}`,
    moves == "" ? "" : `{"moves":${quoted(moves)}}`
  );
}

/** Files keep saved games beside solutions, so each is tried. */
function bestSolution(puzzle: Puzzle): string {
  const tried = puzzle.notes.solutions;
  if (tried.length == 0) return "";
  if (tried.length == 1 && puzzle.notes.claimsSolution) return tried[0];
  const board = new Board(puzzle.rows);
  let best = "";
  for (let i = 0; i < tried.length && board.fault == ""; i++) {
    if ((best == "" || tried[i].length < best.length) && wins(board, tried[i])) best = tried[i];
  }
  // The platform says what is wrong with one that does not win.
  return best == "" && puzzle.notes.claimsSolution ? tried[0] : best;
}

function wins(board: Board, moves: string): bool {
  setUp(board);
  for (let i = 0; i < moves.length; i++) {
    const letter = codeAt(moves, i) | 32;
    const way = letter == 108 ? 0 : letter == 117 ? 1 : letter == 114 ? 2 : letter == 100 ? 3 : -1; // l, u, r and d
    const result = way < 0 ? BLOCKED : move(way);
    if (result == BLOCKED) return false;
    if (result == PUSHED && allPlaced()) return true;
  }
  return false;
}
