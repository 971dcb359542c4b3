// A text that two boards share when one is the other turned, mirrored or differently decorated.
import { BOX, Board, GOAL, INSIDE } from "./board";

export function identify(board: Board): string {
  let left = board.width;
  let top = board.height;
  let right = 0;
  let bottom = 0;
  for (let cell = 0; cell < board.cells.length; cell++) {
    if (board.has(cell, INSIDE)) {
      left = min(left, board.x(cell));
      top = min(top, board.y(cell));
      right = max(right, board.x(cell));
      bottom = max(bottom, board.y(cell));
    }
  }
  const signs = new StaticArray<u8>(board.cells.length);
  for (let cell = 0; cell < signs.length; cell++) signs[cell] = u8(signAt(board, cell));
  let least = "";
  for (let view = 0; view < 8; view++) {
    const turned = view >= 4;
    const across = (turned ? bottom - top : right - left) + 1;
    const down = (turned ? right - left : bottom - top) + 1;
    const codes = new StaticArray<u8>((across + 1) * down);
    let length = 0;
    for (let row = 0; row < down; row++) {
      for (let column = 0; column < across; column++) {
        const x = turned ? row : column;
        const y = turned ? column : row;
        codes[length++] = signs[board.index(view & 1 ? right - x : left + x, view & 2 ? bottom - y : top + y)];
      }
      codes[length++] = 10;
    }
    const text = String.UTF8.decodeUnsafe(changetype<usize>(codes), length);
    if (least == "" || text < least) least = text;
  }
  return least;
}

function signAt(board: Board, cell: i32): i32 {
  const piece = cell == board.pusher ? 4 : board.has(cell, BOX) ? 2 : 0;
  return "#-.$*@+".charCodeAt(board.has(cell, INSIDE) ? 1 + piece + i32(board.has(cell, GOAL)) : 0);
}
