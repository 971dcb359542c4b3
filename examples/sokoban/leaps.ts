// Shortens the search: a shortest win only ever walks to a box by a shortest way and pushes it, so the squares between need not be stored.
import { leap, play } from "proofplay";
import { isDead, measure } from "./distances";
import { isFrozen } from "./frozen";
import { findDeadPairs, isInDeadPair } from "./pairs";
import { STATE, allPlaced, beside, hasBox, isGoal, pusher, shift, squares } from "./position";

// Two bytes for each square: the queue, and the steps to it plus 1.
let tables: usize = 0;

export function leaps(spell: i32): void {
  if (tables == 0) {
    measure();
    findDeadPairs();
    tables = heap.alloc(4 * squares);
  }
  const queue = tables;
  const steps = queue + 2 * squares;
  memory.fill(steps, 0, 2 * squares);
  store<u16>(steps, 1);
  store<u16>(queue, pusher());
  store<u16>(steps + 2 * pusher(), 1);
  for (let head = 0, tail = 1, count = 0; head < tail; head++) {
    const square: i32 = load<u16>(queue + 2 * head);
    const taken: i32 = load<u16>(steps + 2 * square);
    for (let way = 0; way < 4; way++) {
      const next = beside(square, way);
      if (load<u16>(steps + 2 * next) != 0) continue;
      if (!hasBox(next)) {
        store<u16>(steps + 2 * next, taken + 1);
        store<u16>(queue + 2 * tail++, next);
        continue;
      }
      const beyond = beside(next, way);
      if (isDead(beyond) || hasBox(beyond)) continue;
      shift(next, beyond);
      store<u16>(STATE, next);
      if (!isInDeadPair(beyond, next) && (isGoal(beyond) || !isFrozen(beyond))) {
        if (count++ == spell) spellOut(steps, square, way);
        leap(taken, isGoal(beyond) && allPlaced());
      }
      shift(beyond, next);
    }
  }
}

function spellOut(steps: usize, end: i32, push: i32): void {
  const ways = [push];
  for (let square = end, left: i32 = load<u16>(steps + 2 * end) - 1; left > 0; left--) {
    let back = 0;
    while (beside(square, back) == 0 || load<u16>(steps + 2 * beside(square, back)) != left) back++;
    ways.push(back ^ 2);
    square = beside(square, back);
  }
  while (ways.length > 0) play(ways.pop());
}
