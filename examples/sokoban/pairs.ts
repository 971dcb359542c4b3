// Finds two boxes that could not both reach goals, even if they were alone on the board with the pusher.
import { BOXES, beside, isGoal, squares, stateBytes } from "./position";

/** The table has a byte for each place of two boxes and the pusher, so a board with more squares goes without it. */
const MOST_SQUARES = 100;

/** So does one with more positions that can be won, which would take too many instructions. */
const MOST_POSITIONS = 130_000;

let alive: usize = 0;

/** Works backwards from every two goals, by walking and pulling. */
export function findDeadPairs(): void {
  if (squares > MOST_SQUARES) return;
  const size = squares * squares * squares;
  alive = heap.alloc(size);
  memory.fill(alive, 0, size);
  const queue = heap.alloc(2 * size);
  let tail = queue;
  for (let one = 1; one < squares; one++) {
    for (let other = 1; other < one && isGoal(one); other++) {
      for (let pusher = 1; pusher < squares && isGoal(other); pusher++) tail = reach(one, other, pusher, tail);
    }
  }
  for (let head = queue; head < tail; head += 3) {
    if (tail - queue > 3 * MOST_POSITIONS) {
      heap.free(alive);
      alive = 0;
      break;
    }
    const one: i32 = load<u8>(head);
    const other: i32 = load<u8>(head, 1);
    const pusher: i32 = load<u8>(head, 2);
    for (let way = 0; way < 4; way++) {
      const next = beside(pusher, way);
      const behind = beside(pusher, way ^ 2);
      if (next == one || next == other) continue;
      tail = reach(one, other, next, tail);
      if (behind == one || behind == other) tail = reach(pusher, one + other - behind, next, tail);
    }
  }
  heap.free(queue);
}

/** Whether a box makes such a pair with any other. */
export function isInDeadPair(box: i32, pusher: i32): bool {
  if (alive == 0) return false;
  const row = alive + (pusher * squares + box) * squares;
  for (let at = 0, end = stateBytes - 2; at < end; at += 8) {
    for (let bits = load<u64>(BOXES + at); bits != 0; bits &= bits - 1) {
      const other = 8 * at + i32(ctz(bits));
      if (other != box && load<u8>(row + other) == 0) return true;
    }
  }
  return false;
}

/** Queues a position unless it is known or impossible, and gives the queue's end. */
function reach(one: i32, other: i32, pusher: i32, tail: usize): usize {
  const plane = alive + pusher * squares * squares;
  if (pusher == 0 || pusher == one || pusher == other || load<u8>(plane + one * squares + other) != 0) return tail;
  store<u8>(plane + one * squares + other, 1);
  store<u8>(plane + other * squares + one, 1);
  store<u8>(tail, one);
  store<u8>(tail, other, 1);
  store<u8>(tail, pusher, 2);
  return tail + 3;
}
