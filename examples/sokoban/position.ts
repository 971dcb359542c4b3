// The rules of movement. The search takes millions of steps, so they work on plain memory.
//
// The squares inside the walls are numbered from 1, and 0 stands for any wall. The state is the pusher's square in two bytes,
// and then a bit for each square that has a box.
import { BOX, Board, GOAL, INSIDE } from "./board";

// What a move comes to.
export const BLOCKED = 0;
export const WALKED = 1;
export const PUSHED = 2;

export const MOST_SQUARES = 100 * 100 + 1;
const MOST_BYTES = 1272;
export const STATE = memory.data(MOST_BYTES, 8);
export const BOXES = STATE + 2;
const GOALS = memory.data(MOST_BYTES, 8);

export let stateBytes = 0;

/** The highest square's number, plus 1. */
export let squares = 0;

// For each square, its cell on the board and its four neighbours, in two bytes each.
const cells = memory.data(2 * MOST_SQUARES, 2);
const neighbours = memory.data(8 * MOST_SQUARES, 8);

export function setUp(board: Board): void {
  const numbers = new StaticArray<u16>(board.cells.length);
  squares = 1;
  for (let cell = 0; cell < numbers.length; cell++) {
    if (board.has(cell, INSIDE)) numbers[cell] = u16(squares++);
  }
  memory.fill(STATE, 0, MOST_BYTES);
  memory.fill(GOALS, 0, MOST_BYTES);
  for (let cell = 0; cell < numbers.length; cell++) {
    const square: i32 = numbers[cell];
    if (square == 0) continue;
    store<u16>(cells + 2 * square, cell);
    for (let way = 0; way < 4; way++) store<u16>(neighbours + 8 * square + 2 * way, numbers[cell + board.offset(way)]);
    if (board.has(cell, BOX)) flip(BOXES, square);
    if (board.has(cell, GOAL)) flip(GOALS, square);
  }
  store<u16>(STATE, numbers[board.pusher]);
  stateBytes = 2 + (squares + 7) / 8;
}

/** `way` is 0 to 3, for left, up, right and down. */
@inline export function move(way: i32): i32 {
  const to = beside(pusher(), way);
  if (to == 0) return BLOCKED;
  const pushing = hasBox(to);
  if (pushing) {
    const beyond = beside(to, way);
    if (beyond == 0 || hasBox(beyond)) return BLOCKED;
    shift(to, beyond);
  }
  store<u16>(STATE, to);
  return pushing ? PUSHED : WALKED;
}

@inline export function shift(box: i32, to: i32): void {
  flip(BOXES, box);
  flip(BOXES, to);
}

export function allPlaced(): bool {
  for (let at: usize = 0; at < usize(stateBytes - 2); at += 8) {
    if (load<u64>(BOXES + at) != load<u64>(GOALS + at)) return false;
  }
  return true;
}

@inline export function pusher(): i32 {
  return load<u16>(STATE);
}

@inline export function beside(square: i32, way: i32): i32 {
  return load<u16>(neighbours + 8 * square + 2 * way);
}

@inline export function cellOf(square: i32): i32 {
  return load<u16>(cells + 2 * square);
}

@inline export function hasBox(square: i32): bool {
  return bit(BOXES, square);
}

@inline export function isGoal(square: i32): bool {
  return bit(GOALS, square);
}

@inline function bit(bits: usize, square: i32): bool {
  return ((i32(load<u8>(bits + (square >> 3))) >> (square & 7)) & 1) != 0;
}

@inline function flip(bits: usize, square: i32): void {
  store<u8>(bits + (square >> 3), i32(load<u8>(bits + (square >> 3))) ^ (1 << (square & 7)));
}
