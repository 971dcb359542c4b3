// Finds boxes that walls and other boxes hold in place for good.
import { isDead } from "./distances";
import { beside, hasBox } from "./position";

/** Past so many boxes in a chain, or so many in all, a box is taken to be free. */
const LONGEST_CHAIN = 12;
const MOST_VISITS = 200;

// The boxes that are being asked about. Each counts as a wall for those after it.
const chain = memory.data(2 * LONGEST_CHAIN, 2);
let visits = 0;

export function isFrozen(box: i32): bool {
  visits = 0;
  return isHeld(box, 0);
}

function isHeld(box: i32, depth: i32): bool {
  for (let i = 0; i < depth; i++) {
    if (load<u16>(chain + 2 * i) == box) return true;
  }
  if (depth == LONGEST_CHAIN || ++visits > MOST_VISITS) return false;
  store<u16>(chain + 2 * depth, box);
  for (let way = 0; way < 2; way++) {
    const one = beside(box, way);
    const other = beside(box, way ^ 2);
    const blocked = one == 0 || other == 0 || (isDead(one) && isDead(other))
      || (hasBox(one) && isHeld(one, depth + 1)) || (hasBox(other) && isHeld(other, depth + 1));
    if (!blocked) return false;
  }
  return true;
}
