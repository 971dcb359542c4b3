// What a tap does: the pusher walks to a free square, or pushes the box beside it.
import { play } from "proofplay";
import { Board } from "./board";
import { beside, cellOf, hasBox, pusher, squares } from "./position";

export function walkTo(board: Board, x: i32, y: i32): void {
  const cell = board.index(x, y);
  let target = squares - 1;
  while (target > 0 && cellOf(target) != cell) target--;
  if (target == 0 || push(target) || hasBox(target)) return;

  // Spreading from the target leaves each square with the way to take from it, plus 1.
  const ways = new StaticArray<u8>(squares);
  const queue = [target];
  for (let i = 0; i < queue.length; i++) {
    for (let way = 0; way < 4; way++) {
      const next = beside(queue[i], way);
      if (next != 0 && next != target && ways[next] == 0 && !hasBox(next)) {
        ways[next] = u8((way ^ 2) + 1);
        queue.push(next);
      }
    }
  }
  for (let at = pusher(); ways[at] != 0; at = beside(at, ways[at] - 1)) play(ways[at] - 1);
}

function push(target: i32): bool {
  for (let way = 0; way < 4; way++) {
    if (beside(pusher(), way) == target && hasBox(target)) {
      play(way);
      return true;
    }
  }
  return false;
}
