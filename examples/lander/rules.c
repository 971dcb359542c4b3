/* A small real-time game: fly a ship through a cave, and land it softly on a pad. */
#include "proofplay.h"

enum { MOST = 48 };
enum { THRUST = 1, LEFT = 2, RIGHT = 4 };

/* Places are in 4096ths of a cell, and speeds in those for each tick. */
enum { CELL = 4096, HALF_SHIP = 1200, GRAVITY = 2, LIFT = 5, STEER = 2, SOFT = 130 };

static char cave[MOST][MOST + 1];
static int width, height;
static int shipX, shipY, speedX, speedY, fuel, tank, burning, crashed;

/* Reads the level, and sets play up. */
EXPORT(read) void read(void) {
  Value rows = field(LEVEL, "cave");
  int ships = 0, pads = 0;
  fuel = tank = number(field(LEVEL, "fuel"), 1, 9999);
  height = count(rows);
  if (height > MOST) {
    error(rows, -1, "A cave has at most 48 rows.");
    return;
  }
  for (int y = 0; y < height; y++) {
    Value row = item(rows, y);
    if (text(row, cave[y], sizeof cave[y]) > MOST) error(row, -1, "A row has at most 48 signs.");
    for (int x = 0; cave[y][x]; x++) {
      char sign = cave[y][x];
      if (sign == 'A') {
        if (++ships > 1) error(row, x, "There is a ship already.");
        shipX = x * CELL + CELL / 2;
        shipY = y * CELL + CELL / 2;
      } else if (sign == '=') {
        pads++;
      } else if (sign != '#' && sign != ' ') {
        error(row, x, "The signs are #, =, A and a space.");
      }
      if (x >= width) width = x + 1;
    }
  }
  if (!ships || !pads) {
    error(rows, -1, "A cave needs a ship and a pad.");
    return;
  }
  size(width, height);
}

/* Beyond the cave there is rock. */
static char at(int x, int y) {
  return x < 0 || y < 0 || x >= width * CELL || y >= height * CELL ? '#' : cave[y / CELL][x / CELL];
}

/* Whether the ship's top or bottom edge meets a sign. */
static int meets(int y, char sign) {
  return at(shipX - HALF_SHIP, y) == sign || at(shipX + HALF_SHIP, y) == sign;
}

static int crash(const char *why) {
  crashed = 1;
  say(why);
  tone(NOISE, 900, 80, 0, 0.6f);
  return LOST;
}

/* Lets one tick pass, with these inputs held. */
EXPORT(step) int step(int held, int x, int y) {
  burning = fuel > 0 ? held : 0;
  fuel -= burning != 0;
  speedY += GRAVITY - (burning & THRUST ? LIFT : 0);
  speedX += (burning & RIGHT ? STEER : 0) - (burning & LEFT ? STEER : 0);
  shipX += speedX;
  shipY += speedY;
  int top = shipY - HALF_SHIP, feet = shipY + HALF_SHIP;
  if (meets(top, '#') || meets(top, '=') || meets(feet, '#')) return crash("You hit the rock.");
  if (!meets(feet, '=')) return PLAYING;
  if (speedY < 0 || speedY > SOFT || feet % CELL > SOFT) return crash("That landing was too hard.");
  tone(BELL, 660, 660, 0, 0.5f);
  return WON;
}

/* The platform counts the time itself, so it asks only for the second metric. */
EXPORT(metric) int metric(int index) { return fuel; }

static void drawCell(char sign, float x, float y) {
  if (sign == '#') rect(x - 0.01f, y - 0.01f, 1.02f, 1.02f, 0.08f, 0xff39405e);
  if (sign == '=') {
    rect(x - 0.01f, y, 1.02f, 1.01f, 0, 0xff2a3a4a);
    rect(x - 0.01f, y, 1.02f, 0.14f, 0, 0xff6ee7a8);
  }
}

static void drawShip(float x, float y) {
  float flame[] = {x - 0.12f, y + 0.15f, x + 0.12f, y + 0.15f, x, y + 0.7f};
  if (burning & THRUST) polygon(flame, 3, 0xffffc857);
  if (burning & LEFT) line(x + 0.25f, y, x + 0.45f, y, 0.07f, 0xffffc857);
  if (burning & RIGHT) line(x - 0.25f, y, x - 0.45f, y, 0.07f, 0xffffc857);
  line(x - 0.12f, y, x - 0.27f, y + 0.27f, 0.05f, 0xffaaa4d8);
  line(x + 0.12f, y, x + 0.27f, y + 0.27f, 0.05f, 0xffaaa4d8);
  circle(x, y - 0.06f, 0.23f, 0xfff2efff);
  circle(x, y - 0.09f, 0.1f, speedY > SOFT ? 0xffff7a59 : 0xff3fa8e8);
}

/* Draws the level, a unit to a cell. Both times are in milliseconds. */
EXPORT(draw) void draw(int sinceStep, int sinceStart) {
  float x = (float)shipX / CELL, y = (float)shipY / CELL;
  focus(x, y, 30);
  gradient(0, 0, width, height, 0xff121a36, 0xff1d1f47);
  for (int row = 0; row < height; row++)
    for (int column = 0; cave[row][column]; column++) {
      drawCell(cave[row][column], column, row);
      if (cave[row][column] == '=') gradient(column, row - 0.5f, 1, 0.5f, 0x006ee7a8, 0x446ee7a8);
    }
  if (crashed) glow(x, y, 1.2f, 0xffff7a59);
  drawShip(x, y);
  rect(x - 0.3f, y - 0.46f, 0.6f * fuel / tank, 0.06f, 0.03f, 0xffffc857);
}

/* Draws one sign in the first cell, for the editor. */
EXPORT(drawSign) void drawSign(int sign) {
  drawCell(sign, 0, 0);
  if (sign == 'A') drawShip(0.5f, 0.5f);
}
