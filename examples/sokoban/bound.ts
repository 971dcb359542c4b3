// How many more moves a win takes at least: the pushes that take each box to a goal of its own.
import { HOPELESS } from "proofplay";
import { cheapestAssignment } from "./assignment";
import { FAR, MOST_GOALS, areDistancesKept, goalCount, isDead, measure, pushesToGoals } from "./distances";
import { isFrozen } from "./frozen";
import { BOXES, isGoal, stateBytes } from "./position";

// The pusher stands in many places beside one set of boxes, so what is found for a set is remembered: its bits, and then its bound.
const MEMORY_BYTES = 2 << 20;
let remembered: usize = 0;
let entries = 0;

const boxes = memory.data(2 * MOST_GOALS, 2);
const costs = memory.data(2 * MOST_GOALS * MOST_GOALS, 2);

export function bound(): i32 {
  const keyBytes = (stateBytes - 2 + 7) & ~7;
  if (remembered == 0) prepare(keyBytes);
  if (!areDistancesKept()) return 1;
  let hash: u64 = 0;
  for (let at = 0; at < keyBytes; at += 8) hash = (rotl(hash, 23) ^ load<u64>(BOXES + at)) * 0x9e3779b97f4a7c15;
  const entry = remembered + usize(((hash >> 32) * entries) >> 32) * (keyBytes + 4);
  let same = true;
  for (let at = 0; at < keyBytes; at += 8) {
    same = same && load<u64>(entry + at) == load<u64>(BOXES + at);
    store<u64>(entry + at, load<u64>(BOXES + at));
  }
  if (!same) store<i32>(entry + keyBytes, pushesLeft(keyBytes));
  return load<i32>(entry + keyBytes);
}

function prepare(keyBytes: i32): void {
  measure();
  const bytes = min(MEMORY_BYTES, 1 << min(30, 12 + 2 * goalCount));
  entries = bytes / (keyBytes + 4);
  remembered = heap.alloc(bytes);
  memory.fill(remembered, 0, bytes);
}

function pushesLeft(keyBytes: i32): i32 {
  let count = 0;
  for (let at = 0; at < keyBytes; at += 8) {
    for (let bits = load<u64>(BOXES + at); bits != 0; bits &= bits - 1) {
      const box = 8 * at + i32(ctz(bits));
      if (isDead(box) || (!isGoal(box) && isFrozen(box))) return HOPELESS;
      store<u16>(boxes + 2 * count++, box);
    }
  }
  for (let i = 0; i < count; i++) memory.copy(costs + 2 * i * count, pushesToGoals(load<u16>(boxes + 2 * i)), 2 * count);
  const pushes = cheapestAssignment(costs, count);
  return pushes >= FAR ? HOPELESS : pushes;
}
