// A small turn-based game: pressing a lamp switches it and the four beside it. Light them all.
import { BELL, PLAYING, REFUSED, WON, circle, glow, level, rect, ring, say, size, state, tone } from "proofplay";

const MOST = 12;

let width = 0;
let height = 0;

// A bit for each cell of a row: where there is a lamp, and where that is dark.
const lamps = new StaticArray<u16>(MOST);
const dark = new StaticArray<u16>(MOST);

// Only the picture needs these.
let lastX = -1;
let lastY = -1;

/** Reads the level, and sets play up. */
export function read(): void {
  const board = level("board");
  height = board.count();
  if (height > MOST) {
    board.error(`A board has at most ${MOST} rows.`);
    return;
  }
  for (let y = 0; y < height; y++) {
    const row = board.item(y).text().trimEnd();
    board.item(y).rewrite(row);
    for (let x = 0; x < row.length; x++) {
      const sign = row.charAt(x);
      if (x == MOST || !"xo ".includes(sign)) {
        board.item(y).error(`A row has up to ${MOST} signs: x, o or a space.`, x);
        return;
      }
      lamps[y] |= u16(sign != " ") << u16(x);
      dark[y] |= u16(sign == "x") << u16(x);
    }
    width = max(width, row.length);
  }
  if (darkLamps() == 0) {
    board.error("At least one lamp must be dark.");
    return;
  }
  size(width, height);
  // All that a step changes. The platform's search saves and restores it.
  state(changetype<usize>(dark), 2 * height);
}

/** Carries one input out. */
export function step(input: i32, x: i32, y: i32): i32 {
  if (!has(lamps, x, y)) {
    say("There is no lamp there.");
    return REFUSED;
  }
  toggle(x, y);
  toggle(x - 1, y);
  toggle(x + 1, y);
  toggle(x, y - 1);
  toggle(x, y + 1);
  lastX = x;
  lastY = y;
  tone(BELL, has(dark, x, y) ? 330 : 495, 440, 0, 0.2);
  return darkLamps() == 0 ? WON : PLAYING;
}

/** A win takes at least so many more steps, since each lights five lamps at most. */
export function bound(): i32 {
  return (darkLamps() + 4) / 5;
}

/** Draws the level, a unit to a cell. Both times are in milliseconds. */
export function draw(sinceStep: i32, sinceStart: i32): void {
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (has(lamps, x, y)) {
        drawLamp(f32(x), f32(y), !has(dark, x, y));
      }
    }
  }
  if (sinceStep < 250) {
    const alpha = u32(250 - sinceStep);
    ring(f32(lastX) + 0.5, f32(lastY) + 0.5, 0.3 + f32(sinceStep) / 300, 0.04, (alpha << 24) | 0xffffff);
  }
}

/** Draws one sign in the first cell, for the editor. */
export function drawSign(sign: i32): void {
  if (sign != " ".charCodeAt(0)) drawLamp(0, 0, sign == "o".charCodeAt(0));
}

function drawLamp(x: f32, y: f32, lit: bool): void {
  rect(x + 0.04, y + 0.04, 0.92, 0.92, 0.16, 0xff1d2c47);
  if (lit) {
    glow(x + 0.5, y + 0.5, 0.62, 0xddffb13d);
  }
  circle(x + 0.5, y + 0.5, 0.25, lit ? 0xffffe9a8 : 0xff0b1220);
  ring(x + 0.5, y + 0.5, 0.25, 0.035, lit ? 0xffffc857 : 0xff51688f);
}

function has(rows: StaticArray<u16>, x: i32, y: i32): bool {
  return x >= 0 && y >= 0 && y < height && ((rows[y] >> u16(x)) & 1) != 0;
}

function toggle(x: i32, y: i32): void {
  if (has(lamps, x, y)) {
    dark[y] ^= 1 << u16(x);
  }
}

function darkLamps(): i32 {
  let count = 0;
  for (let y = 0; y < height; y++) {
    count += popcnt<i32>(dark[y]);
  }
  return count;
}
