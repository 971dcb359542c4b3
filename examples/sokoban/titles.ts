// Decides which board each line between two boards is about. A title may stand above its board or below it, and one file may mix both.
// Board i lies between gaps i and i + 1. A line that touches only one board is that board's. Any other goes to the board that lacks a title.
import { Kind, Note } from "./notes";
import { hasDigit } from "./signs";

/** For each gap, the index at which the lines about the board below it begin. Before the first are those about the whole set. */
export function divide(gaps: Note[][]): StaticArray<i32> {
  const last = gaps.length - 1;
  const follows = titlesFollow(gaps);
  const cuts = new StaticArray<i32>(gaps.length);
  cuts[0] = headerEnd(gaps, follows);
  for (let i = 1; i < last; i++) {
    cuts[i] = nextBoardsStart(gaps[i], bestTitle(gaps[i - 1], cuts[i - 1]), follows[i], follows[i + 1]);
  }
  cuts[last] = gaps[last].length;
  return cuts;
}

/** For each gap, whether it can begin with the title of the board above, without leaving a later board short of one. */
function titlesFollow(gaps: Note[][]): StaticArray<bool> {
  const follows = new StaticArray<bool>(gaps.length);
  // The nearest later gap that has a title.
  let later = -1;
  for (let i = gaps.length - 1; i > 0; i--) {
    const gap = gaps[i];
    const at = firstTitle(gap);
    if (at < 0) continue;
    const above = touchesAbove(gap, at);
    if (i == gaps.length - 1 || at < paragraphStart(gap, lastTitle(gap)) || at < afterMoves(gap) || (above && at < lastTitle(gap))) {
      follows[i] = true;
    } else if (above != touchesBelow(gap, at) && !(above && isNumbered(gap[at]))) {
      follows[i] = above;
    } else if (later >= 0) {
      const other = firstTitle(gaps[later]);
      follows[i] = follows[later] && gaps[later][other].kind == gap[at].kind && touchesAbove(gaps[later], other) == above;
    }
    later = i;
  }
  return follows;
}

/** `before` is the title that stands above the upper board. `follows` and `nextFollows` are those of this gap and the next. */
function nextBoardsStart(gap: Note[], before: Note | null, follows: bool, nextFollows: bool): i32 {
  const from = afterMoves(gap);
  const at = nextBoardsTitle(gap, from, before);
  if (at < 0) {
    const start = paragraphStart(gap, gap.length - 1);
    return start > from ? start : gap.length;
  }
  const line = gap[at];
  const apart = paragraphStart(gap, at) > from;
  const cut = apart ? paragraphStart(gap, at) : at;
  const alike = before != null && before.kind == line.kind;
  let isNext: bool;
  if (apart && touchesBelow(gap, at)) {
    isNext = true;
  } else if (!apart && !touchesBelow(gap, at)) {
    // Only numbers that go on from the one above tell such a line from a remark on the upper board.
    isNext = before != null && isNumbered(before) && isNumbered(line);
  } else if (firstTitle(gap) < cut) {
    isNext = alike || !nextFollows || line.isNumber;
  } else {
    isNext = alike || !follows;
  }
  return isNext ? cut : gap.length;
}

/** The line that would be the lower board's title, or -1. A file that keys one title above its board tends to key the next. */
function nextBoardsTitle(gap: Note[], from: i32, before: Note | null): i32 {
  const at = lastTitle(gap);
  if (at < from) return -1;
  let keyed = at;
  while (keyed >= from && gap[keyed].kind != Kind.TITLE) keyed--;
  const start = paragraphStart(gap, at);
  return keyed >= from && ((before != null && before.kind == Kind.TITLE) || (start > from && keyed >= start)) ? keyed : at;
}

/** The header's last paragraph may name the set or its first board. */
function headerEnd(gaps: Note[][], follows: StaticArray<bool>): i32 {
  const header = gaps[0];
  let end = header.length - 1;
  while (end >= 0 && header[end].kind == Kind.BLANK) end--;
  const start = paragraphStart(header, end);
  const line = bestTitle(header, start);
  if (line == null) return header.length;
  const gap = gaps[1];
  const own = follows[1] ? bestTitle(gap.slice(0, max(firstTitle(gap) + 1, nextBoardsStart(gap, null, true, false))), 0) : null;
  const cut = gaps.length == 2 ? gap.length : nextBoardsStart(gap, line, follows[1], follows[2]);
  const passedOn = bestTitle(gap, cut);
  const hasPreface = countLines(header, 0) > countLines(header, start);
  const touches = touchesBelow(header, end);
  let isFirsts: bool;
  if (own != null && own.kind == Kind.TITLE && line.kind == Kind.TITLE) {
    isFirsts = false;
  } else if (gaps.length == 2) {
    isFirsts = true;
  } else if (own != null && firstTitle(gap) >= cut) {
    // Every board has a line below it, so one line is left over: a heading such as the set's name, or a closing remark.
    isFirsts = hasDigit(line.text) || !(touchesAbove(gap, firstTitle(gap)) || hasDigit(own.text));
  } else if (passedOn != null) {
    const alike = passedOn.kind == line.kind && !touchesBelow(gap, cut);
    isFirsts = own == null || alike || touches || line.isNumber;
  } else {
    const titledLater = gaps.slice(1).some((lines: Note[]): bool => firstTitle(lines) >= 0);
    isFirsts = own == null ? titledLater && (hasPreface || touches || line.kind == Kind.PLAIN) : line.isNumber;
  }
  if (!isFirsts) return header.length;
  if (hasPreface || countLines(header, 0) <= countLines(gap, cut)) return start;
  // One paragraph is about both.
  return nextBoardsTitle(header, 0, passedOn);
}

/** The one under the key `Title:`, or else the first. */
function bestTitle(gap: Note[], from: i32): Note | null {
  let best: Note | null = null;
  for (let i = gap.length - 1; i >= from; i--) {
    if (gap[i].canBeTitle && (best == null || best.kind != Kind.TITLE || gap[i].kind == Kind.TITLE)) best = gap[i];
  }
  return best;
}

function firstTitle(gap: Note[]): i32 {
  return gap.findIndex((line: Note): bool => line.canBeTitle);
}

function lastTitle(gap: Note[]): i32 {
  return gap.findLastIndex((line: Note): bool => line.canBeTitle);
}

/** Moves always follow their board. */
function afterMoves(gap: Note[]): i32 {
  return gap.findLastIndex((line: Note): bool => line.isAboutMoves) + 1;
}

function isNumbered(line: Note): bool {
  return line.kind == Kind.PLAIN && hasDigit(line.text);
}

function paragraphStart(gap: Note[], at: i32): i32 {
  while (at >= 0 && gap[at].kind != Kind.BLANK) at--;
  return at + 1;
}

function touchesAbove(gap: Note[], at: i32): bool {
  return paragraphStart(gap, at) == 0;
}

function touchesBelow(gap: Note[], at: i32): bool {
  return paragraphStart(gap, gap.length - 1) <= at;
}

function countLines(gap: Note[], from: i32): i32 {
  let count = 0;
  for (let i = from; i < gap.length; i++) count += i32(gap[i].kind != Kind.BLANK);
  return count;
}
