/* The game interface, version 1, for C. docs/game-interface.md describes each function. There is no C library. */
#ifndef PROOFPLAY_H
#define PROOFPLAY_H

/* Put this before each function that the platform calls. */
#define EXPORT(name) __attribute__((export_name(#name)))

enum { PLAYING, WON, LOST, REFUSED };       /* what step returns */
enum { HOPELESS = -1 };                     /* what bound returns where no win is left */
enum { SINE, BELL, TRIANGLE, SQUARE, NOISE }; /* the waves of tone */

typedef int Value;      /* a place in the level's file */
typedef unsigned Color; /* 0xAARRGGBB */
enum { LEVEL = 0 };     /* the whole file */

#define IMPORT(result, name, ...) __attribute__((import_module("proofplay"), import_name(#name))) result name(__VA_ARGS__)
IMPORT(Value, field, Value, const char *key);
IMPORT(int, count, Value);
IMPORT(Value, item, Value, int index);
IMPORT(int, present, Value);
IMPORT(int, number, Value, int least, int most);
IMPORT(int, flag, Value);
IMPORT(int, text, Value, char *buffer, int room);
IMPORT(void, rewrite, Value, const char *text);
IMPORT(void, error, Value, int column, const char *message);
IMPORT(void, size, int width, int height);
IMPORT(void, state, void *address, int bytes);
IMPORT(void, say, const char *text);
IMPORT(void, tone, int wave, float pitch, float endPitch, float delay, float seconds);
IMPORT(void, focus, float x, float y, float pixels);
IMPORT(void, rect, float x, float y, float width, float height, float radius, Color);
IMPORT(void, gradient, float x, float y, float width, float height, Color top, Color bottom);
IMPORT(void, circle, float x, float y, float radius, Color);
IMPORT(void, ring, float x, float y, float radius, float thickness, Color);
IMPORT(void, glow, float x, float y, float radius, Color);
IMPORT(void, line, float x1, float y1, float x2, float y2, float thickness, Color);
IMPORT(void, polygon, const float *corners, int count, Color);
IMPORT(void, label, const char *text, float x, float y, float size, Color);
IMPORT(void, sprite, const char *name, float x, float y, float width, float height, Color tint);
IMPORT(void, play, int input, int x, int y);
IMPORT(void, leap, int steps, int won);
IMPORT(int, source, char *buffer, int room);
IMPORT(void, found, const char *level, const char *solution);
IMPORT(void, fail, const char *message);
#undef IMPORT

#endif
