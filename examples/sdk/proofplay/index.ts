// The game interface, version 1, for AssemblyScript. docs/game-interface.md describes each function.
import * as host from "./host";

export { size, state, tone, focus, rect, gradient, circle, ring, glow, line, leap } from "./host";

// What `step` returns.
export const PLAYING = 0;
export const WON = 1;
export const LOST = 2;
export const REFUSED = 3;

// What `bound` returns where no win is left.
export const HOPELESS = -1;

// The waves of `tone`.
export const SINE = 0;
export const BELL = 1;
export const TRIANGLE = 2;
export const SQUARE = 3;
export const NOISE = 4;

const SHORT_TEXT_BYTES = 256;
const SHORT_TEXT = memory.data(SHORT_TEXT_BYTES);

/** A place in the level's file. A read that meets something wrong reports it to the author, and gives a stand-in. */
export class Value {
  constructor(private handle: i32) {}

  field(key: string): Value {
    return new Value(host.field(this.handle, utf8(key)));
  }

  /** How many items a list has, or lines a text. */
  count(): i32 {
    return host.count(this.handle);
  }

  item(index: i32): Value {
    return new Value(host.item(this.handle, index));
  }

  present(): bool {
    return host.present(this.handle) != 0;
  }

  number(least: i32, most: i32): i32 {
    return host.number(this.handle, least, most);
  }

  flag(): bool {
    return host.flag(this.handle) != 0;
  }

  text(): string {
    const length = host.text(this.handle, SHORT_TEXT, SHORT_TEXT_BYTES);
    if (length < SHORT_TEXT_BYTES) return String.UTF8.decodeUnsafe(SHORT_TEXT, length);
    const buffer = new ArrayBuffer(length + 1);
    host.text(this.handle, changetype<usize>(buffer), buffer.byteLength);
    return String.UTF8.decode(buffer, true);
  }

  /** Stores this text in place of what the author wrote. */
  rewrite(text: string): void {
    host.rewrite(this.handle, utf8(text));
  }

  /** Leaves it out of the stored level. */
  drop(): void {
    host.rewrite(this.handle, 0);
  }

  /** Makes the level invalid. With a column of one of the grid's rows, the editor marks that cell. */
  error(message: string, column: i32 = -1): void {
    host.error(this.handle, column, utf8(message));
  }
}

/** The value under one of the keys that game.yaml lists. */
export function level(key: string): Value {
  return new Value(0).field(key);
}

export function say(text: string): void {
  host.say(utf8(text));
}

/** `corners` holds x, y pairs. */
export function polygon(corners: StaticArray<f32>, color: u32): void {
  host.polygon(changetype<usize>(corners), corners.length / 2, color);
}

export function label(text: string, x: f32, y: f32, size: f32, color: u32): void {
  host.label(utf8(text), x, y, size, color);
}

export function sprite(name: string, x: f32, y: f32, width: f32, height: f32, tint: u32 = 0xffffffff): void {
  host.sprite(utf8(name), x, y, width, height, tint);
}

export function play(input: i32, x: i32 = 0, y: i32 = 0): void {
  host.play(input, x, y);
}

/** The collection that is being converted. */
export function source(): string {
  const buffer = new ArrayBuffer(host.source(0, 0) + 1);
  host.source(changetype<usize>(buffer), buffer.byteLength);
  return String.UTF8.decode(buffer, true);
}

/** Hands over one level, and its solution or "", as JSON or YAML. */
export function found(level: string, solution: string = ""): void {
  const levelBytes = String.UTF8.encode(level, true);
  const solutionBytes = String.UTF8.encode(solution, true);
  host.found(changetype<usize>(levelBytes), changetype<usize>(solutionBytes));
}

/** A text as a JSON string, with its quotes. */
export function quoted(text: string): string {
  let json = '"';
  let copied = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 32 || code == 34 || code == 92) {
      json += text.substring(copied, i) + "\\u" + code.toString(16).padStart(4, "0");
      copied = i + 1;
    }
  }
  return json + text.substring(copied) + '"';
}

/** A text as the platform takes it, such as the result of `identity`. It lasts until the next allocation. */
export function utf8(text: string): usize {
  return changetype<usize>(String.UTF8.encode(text, true));
}

/** The build has AssemblyScript's failed checks end here. */
export function stop(message: string | null, file: string | null, line: u32, column: u32): void {
  host.fail(utf8(`${message ? message : "A check failed"} (${file ? file : "?"}:${line}:${column})`));
}
