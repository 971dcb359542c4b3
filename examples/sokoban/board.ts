// Reads rows of signs into a board, and finds which of its cells take part in play.
import { codeAt, countOf } from "./signs";

const MOST = 100;

// What a cell holds, as bits.
export const WALL: u8 = 1;
export const GOAL: u8 = 2;
export const BOX: u8 = 4;
export const INSIDE: u8 = 8;
const OUTSIDE: u8 = 16;
const REACHED: u8 = 32;

const SIGNS = " #.$*@+";
const BITS: StaticArray<u8> = [0, WALL, GOAL, BOX, BOX | GOAL, 0, GOAL];
const FIRST_PUSHER_SIGN = 5;

export class Board {
  /** With spaces for floor, and no blank margin. */
  rows: string[] = [];
  width: i32 = 0;
  height: i32 = 0;

  /** The margin that was cut off. */
  top: i32 = 0;
  left: i32 = 0;

  /** Row by row, with an empty cell all round. */
  cells: StaticArray<u8> = new StaticArray<u8>(0);
  pusher: i32 = -1;

  /** Empty for a valid board. Its place is in the rows as they were given, or -1. */
  fault: string = "";
  faultRow: i32 = -1;
  faultColumn: i32 = -1;

  constructor(given: string[]) {
    this.trim(given);
    if (max(this.width, this.height) > MOST) {
      this.fault = `The board is ${this.width} by ${this.height}; the limit is ${MOST} by ${MOST}.`;
    } else if (this.readSigns() && this.findInside()) {
      this.countPieces();
    }
  }

  index(x: i32, y: i32): i32 {
    return (y + 1) * (this.width + 2) + x + 1;
  }

  x(cell: i32): i32 {
    return (cell % (this.width + 2)) - 1;
  }

  y(cell: i32): i32 {
    return cell / (this.width + 2) - 1;
  }

  /** What leads to the next cell: left, up, right or down. */
  @inline offset(way: i32): i32 {
    return (way & 1 ? this.width + 2 : 1) * (way & 2 ? 1 : -1);
  }

  /** The empty margin keeps every neighbour of a sign within the cells. */
  @inline has(cell: i32, bits: u8): bool {
    return (unchecked(this.cells[cell]) & bits) != 0;
  }

  private trim(given: string[]): void {
    const rows = given.map<string>((row: string): string => (countOf(row, "-_") == 0 ? row : row.replaceAll("-", " ").replaceAll("_", " ")).trimEnd());
    let end = rows.length;
    while (end > 0 && rows[end - 1] == "") end--;
    while (this.top < end && rows[this.top] == "") this.top++;
    this.left = i32.MAX_VALUE;
    for (let y = this.top; y < end; y++) {
      let indent = 0;
      while (rows[y].charCodeAt(indent) == 32) indent++;
      if (rows[y] != "") this.left = min(this.left, indent);
    }
    for (let y = this.top; y < end; y++) {
      const row = rows[y].substring(this.left);
      this.rows.push(row);
      this.width = max(this.width, row.length);
    }
    this.height = this.rows.length;
  }

  private readSigns(): bool {
    this.cells = new StaticArray<u8>((this.width + 2) * (this.height + 2));
    for (let y = 0; y < this.height; y++) {
      const row = this.rows[y];
      for (let x = 0; x < row.length; x++) {
        const cell = this.index(x, y);
        let sign = 0;
        while (sign < SIGNS.length && codeAt(SIGNS, sign) != codeAt(row, x)) sign++;
        if (sign == SIGNS.length) {
          return this.refuse("This is no sign of Sokoban. The signs are # @ + $ * . and a space, - or _ for floor.", cell);
        }
        if (sign >= FIRST_PUSHER_SIGN) {
          if (this.pusher >= 0) return this.refuse("This is a second pusher. A board has one.", cell);
          this.pusher = cell;
        }
        this.cells[cell] = BITS[sign];
      }
    }
    return this.pusher >= 0 || this.refuse("The board has no pusher.", -1);
  }

  /** Boxes that can never move close a board as walls do. Whatever lies beyond is decoration. */
  private findInside(): bool {
    this.flood(0, OUTSIDE, WALL | BOX);
    this.flood(this.pusher, INSIDE, WALL | OUTSIDE);
    const exit = this.has(this.pusher, OUTSIDE) ? this.pusher : this.findExit();
    return exit < 0 || this.refuse("The pusher can leave the board. Close it with walls.", exit);
  }

  /**
   * Takes every box that could be pushed for floor, and gives the cell from which that leads outside, or -1.
   * A box that another blocks needs no second try: if that other is reached, it can be pushed from there.
   */
  private findExit(): i32 {
    const open = [this.pusher];
    this.cells[this.pusher] |= REACHED;
    while (open.length > 0) {
      const cell = open.pop();
      for (let way = 0; way < 4; way++) {
        const next = cell + this.offset(way);
        if (this.has(next, OUTSIDE)) return cell;
        if (this.has(next, WALL | REACHED) || (this.has(next, BOX) && !this.mayBeFree(next + this.offset(way)))) continue;
        this.cells[next] |= REACHED;
        open.push(next);
      }
    }
    return -1;
  }

  private mayBeFree(cell: i32): bool {
    return !this.has(cell, WALL) && (!this.has(cell, BOX) || this.has(cell, REACHED));
  }

  private flood(from: i32, mark: u8, stops: u8): void {
    const cells = this.cells;
    const open = new StaticArray<u16>(cells.length);
    open[0] = u16(from);
    cells[from] |= mark;
    for (let count = 1; count > 0; ) {
      const cell: i32 = open[--count];
      for (let way = 0; way < 4; way++) {
        const next = cell + this.offset(way);
        if (next >= 0 && next < cells.length && (unchecked(cells[next]) & (stops | mark)) == 0) {
          unchecked((cells[next] |= mark));
          unchecked((open[count++] = u16(next)));
        }
      }
    }
  }

  private countPieces(): void {
    let boxes = 0;
    let goals = 0;
    for (let cell = 0; cell < this.cells.length; cell++) {
      if (this.has(cell, INSIDE)) {
        boxes += i32(this.has(cell, BOX));
        goals += i32(this.has(cell, GOAL));
      }
    }
    if (boxes == 0) {
      this.refuse("The board needs a box and a goal within its walls.", -1);
    } else if (boxes != goals) {
      this.refuse(`There must be as many goals as boxes. Within the walls, boxes: ${boxes}, goals: ${goals}.`, -1);
    }
  }

  private refuse(why: string, cell: i32): bool {
    this.fault = why;
    if (cell >= 0) {
      this.faultRow = this.y(cell) + this.top;
      this.faultColumn = this.x(cell) + this.left;
    }
    return false;
  }
}
