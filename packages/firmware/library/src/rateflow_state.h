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

typedef struct {
  uint32_t low, range;
  uint8_t *out; /* NULL to count the bytes only. */
  uint16_t length;
} rateflow_coder;

/* The values of one block, by their place in it. */
typedef struct {
  int32_t lowest, highest;
  uint8_t present[(RATEFLOW_WAIT + 7) / 8];
  rateflow_word words[RATEFLOW_WAIT]; /* A value's low bits. A gap repeats the value before it. */
} rateflow_block;

/* The frames that can be sent again, oldest first. */
typedef struct {
  uint16_t used; /* In bytes, as the format counts them. */
  uint16_t end;  /* In words. */
  uint16_t words[RATEFLOW_MEMORY / 2 + 1];
} rateflow_held;

/* The small fields come first, because an AVR reaches only 64 bytes from a pointer in one instruction. */
typedef struct {
  rateflow_coder coder;
  int32_t start;       /* The first sample of the frame being written, or the one after the last that was sent. */
  int32_t next;        /* The earliest sample that a reading may have. */
  int32_t block_start; /* The sample at place 0. */
  int32_t value;       /* The last value pushed, that of sample next - 1. */
  uint16_t from, to;   /* The places that are not sent yet. */
  uint16_t count, idle;
  uint8_t restart;   /* With count and idle, the span of the frame being written. */
  uint8_t has_sent;
  uint8_t closed;    /* The block's frames are being polled. */
  uint8_t deferred;  /* The value waits until they have been. */
  uint8_t statuses;  /* The status frames still to send. */
  uint8_t settings;  /* As in the last request. */
  uint8_t margin;    /* As it was when the block was closed. */
  rateflow_block block;
  rateflow_held held;
  uint8_t frame[RATEFLOW_PAYLOAD];
} rateflow_encoder;

#endif
