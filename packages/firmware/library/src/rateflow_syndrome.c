/* The syndrome of a shortened polar code. One bit plane is worked on at a time, and put back into the same words. */
#include "rateflow_internal.h"

#if RATEFLOW_PLANES > 0

#define LAST_PLACE (RATEFLOW_POLAR_SIZE - 1)
#define PLANE_BYTES (RATEFLOW_POLAR_SIZE / 8)

/* A step of the allocation has 32 parts, and a share is in 255ths. */
#define PARTS 32
#define ONE_BIT (PARTS * 255)

/* 1,024 residuals are numbered by 16 bits, and 255 by 8. Their count times a share takes twice that. */
#if RATEFLOW_POLAR_SIZE > 256
typedef uint32_t bit_parts;
#else
typedef uint16_t bit_parts;
#endif

typedef struct {
  uint16_t credit; /* The parts of a bit that the plane has sent ahead. So it rounds up with no division. */
  rateflow_index sent;
} plane_progress;

typedef struct {
  rateflow_word *words;
  rateflow_index count, last; /* The code's size is last + 1. */
  rateflow_word mask;         /* The plane's bit in a word. */
  uint32_t scrambler;
  uint8_t *out;
  uint16_t at, limit; /* In bits. */
  uint8_t bits[PLANE_BYTES];
  plane_progress planes[RATEFLOW_PLANES];
} polar_code;

/* Whether the place is in the code, and its bits reversed are below the count. */
static RATEFLOW_NOINLINE uint8_t is_used(const polar_code *code, rateflow_index place) {
  rateflow_index reversed = 0, rest = code->last;
  do {
    reversed = (rateflow_index)(reversed << 1);
    if (place & 1) reversed++;
    place >>= 1;
  } while (rest >>= 1);
  return place == 0 && reversed < code->count;
}

/* Moves the plane's bits out of the words, to their interleaved places. */
static RATEFLOW_NOINLINE void take_bits(polar_code *code) {
  rateflow_index state = 0, place = 0, taken;
  memset(code->bits, 0, PLANE_BYTES);
  do {
    if (!is_used(code, place)) continue;
    do {
      state = (rateflow_index)((165U * state + 91U) & code->last);
      taken = (rateflow_index)(state ^ (state >> 3));
    } while (taken >= code->count);
    if (code->words[taken] & code->mask) {
      code->words[taken] ^= code->mask;
      rateflow_bit(code->bits, place, 1);
    }
  } while (place++ != code->last);
}

/* Arikan's transform. Bits beyond the code's size are 0, so they change nothing. */
static void transform(uint8_t *bits) {
  for (uint8_t at = 0; at < PLANE_BYTES; at++) {
    uint8_t byte = bits[at];
    byte = (uint8_t)(byte ^ ((byte >> 1) & 0x55));
    byte = (uint8_t)(byte ^ ((byte >> 2) & 0x33));
    bits[at] = (uint8_t)(byte ^ (byte >> 4));
  }
  for (uint8_t half = 1; half < PLANE_BYTES; half = (uint8_t)(2 * half))
    for (uint8_t at = 0; at < PLANE_BYTES; at++)
      if (at & half) bits[at ^ half] ^= bits[at];
}

static RATEFLOW_NOINLINE void scramble(polar_code *code) {
  rateflow_index place = 0;
  do {
    if (!is_used(code, place)) continue;
    const uint8_t bit = rateflow_bit(code->bits, place, code->scrambler & 1);
    uint32_t scrambler = code->scrambler >> 1;
    if (bit) scrambler ^= RATEFLOW_POLYNOMIAL;
    code->scrambler = scrambler;
  } while (place++ != code->last);
}

/*
 * Gives word r the plane's bit of rank r. A place's weight does not depend on the code's size, so one table ranks them
 * all. Its second half mirrors the first, with each place's bits inverted.
 */
static RATEFLOW_NOINLINE void put_ranked(polar_code *code) {
  rateflow_word *word = code->words;
  rateflow_index at = 0;
  do {
    const rateflow_index mirror = at > LAST_PLACE / 2 ? LAST_PLACE : 0;
    const rateflow_index place = (rateflow_index)(RATEFLOW_READ(rateflow_ranked_places[at ^ mirror]) ^ mirror);
    if (!is_used(code, place)) continue;
    if (rateflow_bit(code->bits, place, 0)) *word |= code->mask;
    word++;
  } while (at++ != LAST_PLACE);
}

/* Sends the bits that fall due for one plane in one part of a step. */
static RATEFLOW_NOINLINE void send_due(polar_code *code, plane_progress *plane, uint8_t share) {
  bit_parts due = (bit_parts)((bit_parts)code->count * share);
  while (due > plane->credit && code->at < code->limit) {
    due = (bit_parts)(due - plane->credit);
    plane->credit = ONE_BIT;
    rateflow_bit(code->out, code->at++, (code->words[plane->sent++] & code->mask) != 0);
  }
  plane->credit = (uint16_t)(plane->credit - due);
}

static RATEFLOW_NOINLINE void run(polar_code *code) {
  do code->last = (rateflow_index)(2 * code->last + 1);
  while (code->last < code->count - 1);
  for (code->mask = 1; code->mask < 1U << RATEFLOW_PLANES; code->mask = (rateflow_word)(2 * code->mask)) {
    take_bits(code);
    transform(code->bits);
    scramble(code);
    put_ranked(code);
  }
  uint8_t part = 0;
  do {
    const uint8_t *share = rateflow_share_steps + (uint8_t)(part / PARTS * RATEFLOW_PLANES);
    plane_progress *plane = code->planes;
    for (code->mask = 1; code->mask < 1U << RATEFLOW_PLANES; code->mask = (rateflow_word)(2 * code->mask), share++)
      send_due(code, plane++, (uint8_t)RATEFLOW_READ(*share));
  } while (++part != 0 && code->at < code->limit); /* 8 steps of 32 parts. */
}

/* Writes the first length bytes, and leaves the residuals changed. */
void rateflow_write_syndrome(rateflow_word *residuals, rateflow_index count, uint8_t *out, uint16_t length) {
  polar_code code = {0};
  code.words = residuals;
  code.count = count;
  code.out = out;
  code.limit = (uint16_t)(8 * length);
  memset(out, 0, length);
  run(&code);
}

#endif
