/* The syndrome of a shortened polar code. One bit plane is worked on at a time, and put back into the same words. */
#include "rateflow_internal.h"

#if RATEFLOW_PLANES > 0

#define PLANE_BYTES (RATEFLOW_POLAR_SIZE / 8)

/* A step of the allocation has 32 parts, and a share is in 255ths. */
#define PARTS 32
#define ONE_BIT (PARTS * 255)

typedef struct {
  rateflow_word *words;
  uint16_t count, size;
  uint16_t mask; /* The plane's bit in a word. */
  uint32_t scrambler;
  uint8_t is_place[PLANE_BYTES];
  uint8_t bits[PLANE_BYTES];
} polar_plane;

static RATEFLOW_NOINLINE void find_places(polar_plane *plane) {
  for (uint16_t number = 0; number < plane->count; number++) {
    uint16_t reversed = 0;
    for (uint16_t rest = number, bit = plane->size; bit >>= 1; rest >>= 1)
      if (rest & 1) reversed |= bit;
    rateflow_flip(plane->is_place, reversed);
  }
}

/* Moves the plane's bits out of the words, to their interleaved places. */
static RATEFLOW_NOINLINE void take_bits(polar_plane *plane) {
  uint16_t state = 0, taken;
  memset(plane->bits, 0, PLANE_BYTES);
  for (uint16_t place = 0; place < plane->size; place++) {
    if (!rateflow_bit(plane->is_place, place)) continue;
    do {
      state = (uint16_t)((165U * state + 91U) & (plane->size - 1U));
      taken = (uint16_t)(state ^ (state >> 3));
    } while (taken >= plane->count);
    if (plane->words[taken] & plane->mask) {
      plane->words[taken] ^= plane->mask;
      rateflow_flip(plane->bits, place);
    }
  }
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

static RATEFLOW_NOINLINE void scramble(polar_plane *plane) {
  for (uint16_t place = 0; place < plane->size; place++) {
    if (!rateflow_bit(plane->is_place, place)) continue;
    const uint8_t bit = rateflow_bit(plane->bits, place);
    if (plane->scrambler & 1) rateflow_flip(plane->bits, place);
    plane->scrambler = (plane->scrambler >> 1) ^ (bit ? RATEFLOW_POLYNOMIAL : 0);
  }
}

/* A place's weight does not depend on the code's size, so one table ranks them all. */
static RATEFLOW_NOINLINE void put_ranked(polar_plane *plane) {
  rateflow_word *word = plane->words;
  for (uint16_t at = 0; at < RATEFLOW_POLAR_SIZE; at++) {
    const uint16_t place = (uint16_t)RATEFLOW_READ(rateflow_ranked_places[at]);
    if (!rateflow_bit(plane->is_place, place)) continue;
    if (rateflow_bit(plane->bits, place)) *word |= plane->mask;
    word++;
  }
}

/* Turns residuals into the syndrome's bits: word r gets each plane's bit of rank r. */
RATEFLOW_NOINLINE void rateflow_polar_transform(rateflow_word *words, uint16_t count) {
  polar_plane plane;
  memset(&plane, 0, sizeof plane);
  plane.words = words;
  plane.count = count;
  for (plane.size = 1; plane.size < count;) plane.size = (uint16_t)(2 * plane.size);
  find_places(&plane);
  for (plane.mask = 1; plane.mask < 1U << RATEFLOW_PLANES; plane.mask = (uint16_t)(2 * plane.mask)) {
    take_bits(&plane);
    transform(plane.bits);
    scramble(&plane);
    put_ranked(&plane);
  }
}

/* Writes the first length bytes to out, and a top-up's to more unless that is NULL. */
RATEFLOW_NOINLINE void rateflow_write_syndrome(const rateflow_word *words, uint16_t count, uint8_t *out, uint16_t length, uint8_t *more) {
  /* A plane's next bit is due when it owes any part of one, which rounds up with no division. */
  struct progress {
    int32_t owed;
    uint16_t sent;
  } planes[RATEFLOW_PLANES];
  uint16_t at = 0;
  memset(planes, 0, sizeof planes);
  memset(out, 0, length);
  if (more) memset(more, 0, RATEFLOW_TOP_UP_BYTES);
  uint8_t part = 0;
  do {
    const uint8_t *step = rateflow_share_steps + part / PARTS * RATEFLOW_PLANES;
    struct progress *plane = planes;
    for (uint16_t mask = 1; mask < 1U << RATEFLOW_PLANES; mask = (uint16_t)(2 * mask), plane++, step++) {
      for (plane->owed += (int32_t)((uint32_t)count * RATEFLOW_READ(*step)); plane->owed > 0; plane->owed -= ONE_BIT) {
        if (at >> 3 == length) {
          if (!more) return;
          out = more;
          more = NULL;
          length = RATEFLOW_TOP_UP_BYTES;
          at = 0;
        }
        if (words[plane->sent++] & mask) rateflow_flip(out, at);
        at++;
      }
    }
  } while (++part != 0); /* 8 steps of 32 parts. */
}

#endif
