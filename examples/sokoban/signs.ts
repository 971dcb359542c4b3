// Small helpers for the signs in collection files.

/** No row or solution is expanded beyond this. */
const LONGEST = 1_000_000;

export function isDigit(code: i32): bool {
  return code >= 48 && code <= 57;
}

// A byte for each ASCII character, which is 1 while it is being counted.
const COUNTED = memory.data(128);

/** How many of a text's characters are among some ASCII signs. */
export function countOf(text: string, signs: string): i32 {
  let count = 0;
  for (let i = 0, end = signs.length; i < end; i++) store<u8>(COUNTED + codeAt(signs, i), 1);
  for (let i = 0, end = text.length; i < end; i++) count += codeAt(text, i) < 128 ? load<u8>(COUNTED + codeAt(text, i)) : 0;
  memory.fill(COUNTED, 0, 128);
  return count;
}

/** `charCodeAt` without its check. */
@inline export function codeAt(text: string, index: i32): i32 {
  return load<u16>(changetype<usize>(text) + 2 * index);
}

export function hasOnly(text: string, signs: string): bool {
  return countOf(text, signs) == text.length;
}

export function hasDigit(text: string): bool {
  return countOf(text, "0123456789") > 0;
}

/** Undoes run-length encoding: `3#` is `###`, and `2(ab)` is `abab`. */
export function expand(text: string): string {
  if (countOf(text, "0123456789()") == 0) return text;
  const codes = new Array<i32>();
  const starts = new Array<i32>();
  const counts = new Array<i32>();
  let times = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (isDigit(code)) {
      times = min(LONGEST, 10 * times + code - 48);
      continue;
    }
    if (code == 40) {
      starts.push(codes.length);
      counts.push(times);
    } else if (code != 41) {
      codes.push(code);
      repeat(codes, codes.length - 1, times);
    } else if (starts.length > 0) {
      repeat(codes, starts.pop(), counts.pop());
    }
    times = 0;
  }
  return String.fromCharCodes(codes);
}

function repeat(codes: i32[], start: i32, times: i32): void {
  const end = codes.length;
  for (let time = 1; time < times && end > start && codes.length < LONGEST; time++) {
    for (let i = start; i < end; i++) codes.push(codes[i]);
  }
}

/** The rows that one line of a board stands for. */
export function rowsOf(line: string): string[] {
  let text = expand(line).trimEnd();
  if (countOf(text, "pPbB") > 0) {
    text = text.replaceAll("p", "@").replaceAll("P", "+").replaceAll("b", "$").replaceAll("B", "*");
  }
  return (text.endsWith("|") ? text.slice(0, -1) : text).split("|");
}
