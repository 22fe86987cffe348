/* The encoder's memory. It is in a header so that you can allocate it; its fields are private. */
#ifndef RATEFLOW_STATE_H
#define RATEFLOW_STATE_H

#include <stddef.h>
#include <stdint.h>

#include "rateflow_config.h"

#if RATEFLOW_READING_BITS == 16
typedef uint16_t rateflow_word;
#elif RATEFLOW_READING_BITS == 32
typedef uint32_t rateflow_word;
#else
#error "RATEFLOW_READING_BITS must be 16 or 32"
#endif

/* Sums and products of a phase in the season. */
#if RATEFLOW_SEASON * RATEFLOW_SLOT_TIMES + RATEFLOW_WAIT <= 65535
typedef uint16_t rateflow_phase;
#else
typedef uint32_t rateflow_phase;
#endif

/*
 * A block of readings, and all that codes them. A place is a sample's index in its block. The small fields come first,
 * because an AVR reaches only 64 bytes from a pointer in one instruction.
 */
typedef struct {
  /* The frame's span. Between frames, start is the sample after the last that was sent. */
  int32_t start;
  uint16_t from, end; /* Places. */
  uint16_t idle;      /* 1 for a restart, as a held frame counts it. */
  uint8_t restart;
  int32_t lowest; /* Of the block's values. */

  /* The range coder. */
  uint32_t low, range;
  uint8_t *out; /* NULL to count the bytes only. */
  uint16_t length;
  uint32_t crc;

  /* The predictor. */
  uint16_t at, first; /* The places of the current sample and of the frame's first reading. */
  rateflow_phase phase;
  int32_t mean, fast, slow;
  uint8_t slot, seasonal, up, rest_context, seen, repeats;
  uint16_t gap_chances[2];
  int16_t scale_features[6], mean_features[14];

  uint8_t present[(RATEFLOW_WAIT + 7) / 8];
  rateflow_word words[RATEFLOW_WAIT];                      /* A value's low bits. A gap repeats the value before it. */
  uint8_t frame[RATEFLOW_PAYLOAD + RATEFLOW_TOP_UP_BYTES]; /* A syndrome is written in one piece. */
} rateflow_writer;

/* The frames that can be sent again, oldest first. */
typedef struct {
  uint16_t used; /* In bytes, as the format counts them. */
  uint16_t *end; /* After the last record. */
  uint16_t words[RATEFLOW_MEMORY / 2 + 1];
} rateflow_held;

typedef struct {
  int32_t latest;   /* The last sample that was pushed or has passed. */
  int32_t value;    /* The last that was pushed. */
  uint16_t to;      /* The place after the block's last reading. */
  uint16_t spread;  /* From the block's lowest value to its highest. */
  uint8_t has_sent;
  uint8_t closed;   /* The block's frames are being polled. */
  uint8_t deferred; /* The value waits until they have been. */
  uint8_t statuses; /* The status frames still to send. */
  uint8_t settings; /* As in the last request. */
  uint8_t margin;   /* As it was when the block was closed. */
  rateflow_writer writer;
  rateflow_held held;
} rateflow_encoder;

#endif
