// How far a box is from each goal on the empty board, worked out once.
import { MOST_SQUARES, beside, isGoal, squares } from "./position";

/** Stands for no way at all. */
export const FAR = 0x7fff;

/** With more, the distances are not kept, since the table would not fit. */
export const MOST_GOALS = 100;

/** Nor are more distances than this, since working them out would take too many instructions. */
const MOST_DISTANCES = 300_000;

export let goalCount = 0;

// From each square to each goal, in two bytes.
let pushes: usize = 0;

// A byte for each square: whether a box there reaches any goal.
const LIVE = memory.data(MOST_SQUARES);

export function measure(): void {
  if (goalCount > 0) return;
  for (let square = 1; square < squares; square++) goalCount += i32(isGoal(square));
  if (goalCount > MOST_GOALS || goalCount * squares > MOST_DISTANCES) {
    memory.fill(LIVE + 1, 1, squares - 1);
    return;
  }
  pushes = heap.alloc(2 * squares * goalCount);
  const queue = heap.alloc(2 * squares);
  for (let square = 1, goal = 0; square < squares; square++) {
    if (isGoal(square)) pullFrom(square, pushes + 2 * goal++, 2 * goalCount, queue);
  }
}

@inline export function areDistancesKept(): bool {
  return pushes != 0;
}

/** The address of a square's pushes to each goal. */
@inline export function pushesToGoals(square: i32): usize {
  return pushes + 2 * square * goalCount;
}

/** A wall counts as dead. */
@inline export function isDead(square: i32): bool {
  return load<u8>(LIVE + square) == 0;
}

/** A breadth-first search that follows a box backwards, which needs room for the pusher beyond it. */
function pullFrom(goal: i32, table: usize, stride: i32, queue: usize): void {
  for (let square = 0; square < squares; square++) store<u16>(table + stride * square, FAR);
  store<u16>(table + stride * goal, 0);
  store<u16>(queue, goal);
  for (let head = 0, tail = 1; head < tail; head++) {
    const square: i32 = load<u16>(queue + 2 * head);
    store<u8>(LIVE + square, 1);
    for (let way = 0; way < 4; way++) {
      const next = beside(square, way);
      if (beside(next, way) != 0 && load<u16>(table + stride * next) == FAR) {
        store<u16>(table + stride * next, load<u16>(table + stride * square) + 1);
        store<u16>(queue + 2 * tail++, next);
      }
    }
  }
}
