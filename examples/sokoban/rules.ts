// Sokoban: what the platform calls. Each file beside this one has a job of its own.
import { BELL, NOISE, PLAYING, REFUSED, SINE, WON, level, say, size, state, tone, utf8 } from "proofplay";
import { Board } from "./board";
import { identify } from "./identity";
import { BLOCKED, PUSHED, STATE, allPlaced, beside, isGoal, move, pusher, setUp, stateBytes } from "./position";
import { drawBoard } from "./picture";
import { walkTo } from "./walk";

export { bound } from "./bound";
export { convert } from "./collection";
export { leaps } from "./leaps";
export { drawSign } from "./picture";

let board: Board | null = null;
let pushes = 0;

// Only the picture needs these: the last move's way, and what came of it. Memory is quicker to write than a variable.
const LAST = memory.data<u8>([3, 0]);
let won = false;
let heardPushes = 0;

export function read(): void {
  const value = level("board");
  const rows = new Array<string>();
  for (let y = 0, count = value.count(); y < count; y++) {
    rows.push(value.item(y).text());
  }
  const parsed = new Board(rows);
  if (parsed.fault != "") {
    (parsed.faultRow < 0 ? value : value.item(parsed.faultRow)).error(parsed.fault, parsed.faultColumn);
    return;
  }
  for (let y = 0; y < rows.length; y++) {
    const row = y - parsed.top;
    if (row < 0 || row >= parsed.height) {
      value.item(y).drop();
    } else if (parsed.rows[row] != rows[y]) {
      value.item(y).rewrite(parsed.rows[row]);
    }
  }
  board = parsed;
  setUp(parsed);
  size(parsed.width, parsed.height);
  state(STATE, stateBytes);
}

export function identity(): usize {
  return utf8(identify(board!));
}

export function step(way: i32, x: i32, y: i32): i32 {
  const result = move(way);
  store<u8>(LAST, way);
  store<u8>(LAST, result, 1);
  if (result == BLOCKED) {
    refuse(way);
    return REFUSED;
  }
  if (result != PUSHED) return PLAYING;
  pushes++;
  // A board that starts with every box on a goal is won by the push that restores it.
  if (!isGoal(beside(pusher(), way)) || !allPlaced()) return PLAYING;
  won = true;
  return WON;
}

function refuse(way: i32): void {
  say(beside(pusher(), way) == 0 ? "A wall is in the way." : "That box is blocked.");
}

export function metric(index: i32): i32 {
  return pushes;
}

export function draw(sinceStep: i32, sinceStart: i32): void {
  const way: i32 = load<u8>(LAST);
  drawBoard(board!, way, load<u8>(LAST, 1), won, sinceStep, sinceStart);
  if (heardPushes != pushes) sound(isGoal(beside(pusher(), way)));
  heardPushes = pushes;
}

/** Sounds are made here and not in `step`, so that a server's replay spends no time on them. */
function sound(placed: bool): void {
  if (placed) tone(BELL, 587, 587, 0.05, 0.3);
  else tone(NOISE, 500, 250, 0, 0.09);
  if (won) {
    tone(BELL, 740, 740, 0.17, 0.3);
    tone(SINE, 880, 880, 0.29, 0.6);
  }
}

export function tap(x: i32, y: i32): void {
  walkTo(board!, x, y);
}
