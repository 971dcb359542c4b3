// The Hungarian method, with rows and columns counted from 1.

const MOST = 128;
const ENDLESS = 0x3fffffff;

const rowPotential = memory.data(4 * MOST, 4);
const columnPotential = memory.data(4 * MOST, 4);
const rowOfColumn = memory.data(4 * MOST, 4);
const cameFrom = memory.data(4 * MOST, 4);
const slack = memory.data(4 * MOST, 4);
const visited = memory.data(4 * MOST, 4);

/** The least total of a square table of two-byte costs, taking one from each row and each column. */
export function cheapestAssignment(costs: usize, size: i32): i32 {
  for (let i = 0; i <= size; i++) {
    put(rowPotential, i, 0);
    put(columnPotential, i, 0);
    put(rowOfColumn, i, 0);
  }
  for (let row = 1; row <= size; row++) assign(costs, size, row);
  return -at(columnPotential, 0);
}

/** Gives one more row a column, along the cheapest chain of exchanges. Column 0 stands for the row that has none yet. */
function assign(costs: usize, size: i32, row: i32): void {
  for (let i = 0; i <= size; i++) {
    put(slack, i, ENDLESS);
    put(visited, i, 0);
  }
  put(rowOfColumn, 0, row);
  let column = 0;
  while (at(rowOfColumn, column) != 0) {
    put(visited, column, 1);
    const from = at(rowOfColumn, column);
    let least = ENDLESS;
    let nearest = 0;
    for (let i = 1; i <= size; i++) {
      if (at(visited, i) != 0) continue;
      const cost = i32(load<u16>(costs + 2 * ((from - 1) * size + i - 1))) - at(rowPotential, from) - at(columnPotential, i);
      if (cost < at(slack, i)) {
        put(slack, i, cost);
        put(cameFrom, i, column);
      }
      if (at(slack, i) < least) {
        least = at(slack, i);
        nearest = i;
      }
    }
    for (let i = 0; i <= size && least != 0; i++) {
      if (at(visited, i) != 0) {
        put(rowPotential, at(rowOfColumn, i), at(rowPotential, at(rowOfColumn, i)) + least);
        put(columnPotential, i, at(columnPotential, i) - least);
      } else {
        put(slack, i, at(slack, i) - least);
      }
    }
    column = nearest;
  }
  for (; column != 0; column = at(cameFrom, column)) put(rowOfColumn, column, at(rowOfColumn, at(cameFrom, column)));
}

@inline function at(array: usize, index: i32): i32 {
  return load<i32>(array + 4 * index);
}

@inline function put(array: usize, index: i32, value: i32): void {
  store<i32>(array + 4 * index, value);
}
