// The picture, a unit to a cell.
import { circle, focus, glow, line, rect, ring } from "proofplay";
import { BOX, Board, GOAL, INSIDE, WALL } from "./board";
import { BLOCKED, PUSHED, beside, cellOf, hasBox, isGoal, pusher, squares } from "./position";

const SLIDE_MILLIS: f32 = 110;
const DOWN = 3;

/** A board with more cells is drawn without ornament. */
const MOST_ORNATE = 1200;

const FLOOR: u32 = 0xff232a47;
const GREEN: u32 = 0xff6ee7a8;

let ornate = true;

export function drawBoard(board: Board, way: i32, lastMove: i32, won: bool, sinceStep: i32, sinceStart: i32): void {
  ornate = board.width * board.height <= MOST_ORNATE;
  drawGround(board);
  const left = max<f32>(0, 1 - f32(sinceStep) / SLIDE_MILLIS);
  // How far behind its square the pusher still is. At a wall it leans forward and comes back.
  const behind: f32 = lastMove == BLOCKED ? -0.4 * left * (1 - left) : left * left;
  const dx = -behind * towardsX(way);
  const dy = -behind * towardsY(way);
  const pushed = lastMove == PUSHED ? beside(pusher(), way) : 0;
  for (let square = 1; square < squares; square++) {
    if (!hasBox(square)) continue;
    const x = f32(board.x(cellOf(square)));
    const y = f32(board.y(cellOf(square)));
    drawBox(square == pushed ? x + dx : x, square == pushed ? y + dy : y, isGoal(square));
    if (isGoal(square) && (won || square == pushed) && sinceStep < 510) {
      ring(x + 0.5, y + 0.5, 0.4 + f32(sinceStep) / 900, 0.05, (u32(255 - sinceStep / 2) << 24) | (GREEN & 0xffffff));
    }
  }
  const x = f32(board.x(cellOf(pusher()))) + dx;
  const y = f32(board.y(cellOf(pusher()))) + dy;
  drawPusher(x, y, won ? DOWN : way, sinceStart % 4200 > 4060);
  focus(x + 0.5, y + 0.5, 20);
}

export function drawSign(sign: i32): void {
  const text = String.fromCharCode(sign);
  if (text == "#") {
    drawWalls(0, 0, 1);
    drawBricks(0, 0, true);
    return;
  }
  if (text == "." || text == "+") drawGoal(0, 0);
  if (text == "$" || text == "*") drawBox(0, 0, text == "*");
  if (text == "@" || text == "+") drawPusher(0, 0, DOWN, false);
}

/** A run of floor or of walls is one shape. */
function drawGround(board: Board): void {
  for (let y = 0; y < board.height; y++) {
    let x = 0;
    while (x < board.width) {
      const kind = board.cells[board.index(x, y)] & (WALL | INSIDE);
      const start = x;
      while (x < board.width && (board.cells[board.index(x, y)] & (WALL | INSIDE)) == kind) x++;
      if (kind == WALL) drawWalls(f32(start), f32(y), f32(x - start));
      if (kind == INSIDE) rect(f32(start), f32(y), f32(x - start), 1.03, 0, FLOOR);
    }
    for (x = 0; x < board.width; x++) drawCell(board, x, y);
  }
}

function drawCell(board: Board, column: i32, row: i32): void {
  const cell = board.index(column, row);
  const x = f32(column);
  const y = f32(row);
  if (ornate && board.has(cell, WALL)) drawBricks(x, y, !board.has(cell + board.offset(DOWN), WALL));
  if (ornate && board.has(cell, INSIDE)) {
    if ((column + row) % 2 == 0) rect(x, y, 1, 1, 0, 0xff272f4f);
    if (board.has(cell - board.offset(DOWN), WALL)) rect(x, y, 1, 0.14, 0, 0x38000010);
  }
  if (board.has(cell, GOAL)) drawGoal(x, y);
  if (board.has(cell, BOX) && !board.has(cell, INSIDE)) drawBox(x, y, board.has(cell, GOAL));
}

function drawWalls(x: f32, y: f32, count: f32): void {
  rect(x, y, count, 1.03, 0, ornate ? 0xff454f80 : 0xff5b68a3);
}

function drawBricks(x: f32, y: f32, front: bool): void {
  rect(x + 0.03, y + 0.04, 0.58, 0.43, 0.07, 0xff6472b0);
  rect(x + 0.66, y + 0.04, 0.31, 0.43, 0.07, 0xff5b68a3);
  rect(x + 0.03, y + 0.53, 0.31, 0.43, 0.07, 0xff5b68a3);
  rect(x + 0.39, y + 0.53, 0.58, 0.43, 0.07, 0xff606da9);
  if (front) rect(x, y + 0.86, 1, 0.17, 0, 0xff353d66);
}

function drawGoal(x: f32, y: f32): void {
  if (ornate) glow(x + 0.5, y + 0.5, 0.48, 0x666ee7a8);
  ring(x + 0.5, y + 0.5, 0.2, 0.055, GREEN);
  if (ornate) circle(x + 0.5, y + 0.5, 0.07, GREEN);
}

/** A box on a goal differs by its tick as well as by its colour. */
function drawBox(x: f32, y: f32, placed: bool): void {
  const dark: u32 = placed ? 0xff238a5c : 0xffa8672a;
  if (ornate) rect(x + 0.08, y + 0.16, 0.84, 0.78, 0.12, dark);
  rect(x + 0.08, y + 0.07, 0.84, 0.78, 0.12, placed ? GREEN : 0xfff5bd6b);
  if (!ornate) return;
  rect(x + 0.19, y + 0.17, 0.62, 0.58, 0.06, placed ? 0xff45c489 : 0xffdc9a48);
  if (placed) {
    line(x + 0.33, y + 0.47, x + 0.45, y + 0.59, 0.09, 0xfff2fff8);
    line(x + 0.45, y + 0.59, x + 0.68, y + 0.33, 0.09, 0xfff2fff8);
  } else {
    line(x + 0.23, y + 0.21, x + 0.77, y + 0.71, 0.09, 0xfff5bd6b);
    line(x + 0.77, y + 0.21, x + 0.23, y + 0.71, 0.09, 0xfff5bd6b);
  }
}

function drawPusher(left: f32, top: f32, way: i32, blinking: bool): void {
  const x = left + 0.5;
  const y = top + 0.47;
  rect(x - 0.3, y + 0.27, 0.6, 0.18, 0.09, 0x55000010);
  circle(x - 0.16, y + 0.31, 0.1, 0xffc93a68);
  circle(x + 0.16, y + 0.31, 0.1, 0xffc93a68);
  circle(x, y, 0.35, 0xffff5c8a);
  circle(x - 0.14, y - 0.2, 0.06, 0x66ffffff);
  for (let side: f32 = -1; side <= 1; side += 2) {
    const eyeX = x + 0.125 * side + 0.08 * towardsX(way);
    const eyeY = y - 0.05 + 0.07 * towardsY(way);
    if (blinking) {
      line(eyeX - 0.06, eyeY, eyeX + 0.06, eyeY, 0.04, 0xff2a1030);
    } else {
      circle(eyeX, eyeY, 0.1, 0xffffffff);
      circle(eyeX + 0.035 * towardsX(way), eyeY + 0.035 * towardsY(way), 0.052, 0xff2a1030);
    }
  }
}

function towardsX(way: i32): f32 {
  return way & 1 ? 0 : f32(way - 1);
}

function towardsY(way: i32): f32 {
  return way & 1 ? f32(way - 2) : 0;
}
