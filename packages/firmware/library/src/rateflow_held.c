/*
 * The frames that can be sent again. A record is three words and the frame's bytes, so it fits the 8 bytes more that the
 * format allows it. Samples are kept as ages, which stop at 65,535 because no request reaches further. A top-up is
 * recorded as covering its frame's first sample.
 */
#include "rateflow_internal.h"

enum { FROM_AGE, TO_AGE, FLAGS, HEAD_WORDS };

#define LENGTH 0x0FFFU /* The low bits of the flags. */
#define TOP_UP 0x4000U
#define ASKED 0x8000U

#define RECORD_BYTES 8U

static uint16_t words_of(uint16_t flags) {
  return (uint16_t)(((flags & LENGTH) + 2 * HEAD_WORDS + 1) / 2);
}

static RATEFLOW_NOINLINE uint16_t *after(uint16_t *record) {
  return record + words_of(record[FLAGS]);
}

static RATEFLOW_NOINLINE uint16_t older(uint16_t age, uint16_t samples) {
  const uint16_t sum = (uint16_t)(age + samples);
  return sum < age ? UINT16_MAX : sum;
}

RATEFLOW_NOINLINE void rateflow_held_age(rateflow_held *held, uint16_t samples) {
  for (uint16_t *record = held->words; record < held->end; record = after(record)) {
    record[FROM_AGE] = older(record[FROM_AGE], samples);
    record[TO_AGE] = older(record[TO_AGE], samples);
  }
}

/* Drops the oldest until there is room. Returns NULL if the record is too large even alone. */
static RATEFLOW_NOINLINE uint16_t *add(rateflow_held *held, uint16_t flags) {
  const uint16_t cost = (uint16_t)((flags & LENGTH) + RECORD_BYTES);
  while (held->used + cost > RATEFLOW_MEMORY) {
    if (held->used == 0) return NULL;
    const uint16_t *second = after(held->words);
    const size_t kept = (size_t)(held->end - second);
    held->used = (uint16_t)(held->used - (held->words[FLAGS] & LENGTH) - RECORD_BYTES);
    held->end = held->words + kept;
    memmove(held->words, second, kept * sizeof *second);
  }
  uint16_t *record = held->end;
  record[FLAGS] = flags;
  held->used = (uint16_t)(held->used + cost);
  held->end = after(record);
  return record;
}

/* Keeps the own frame just written, after room for a top-up if that has a length. Returns that room, or NULL. */
uint8_t *rateflow_hold(rateflow_encoder *encoder, uint16_t length, uint16_t top_up_length) {
  rateflow_held *held = &encoder->held;
  const uint16_t count = (uint16_t)(encoder->writer.end - encoder->writer.from);
  if (RATEFLOW_MEMORY <= RECORD_BYTES) return NULL;
  rateflow_held_age(held, count);
  if (RATEFLOW_PLANES > 0 && top_up_length > 0) add(held, (uint16_t)(top_up_length | TOP_UP));
  uint16_t *record = add(held, length);
  if (!record) return NULL;
  record[FROM_AGE] = older(count, encoder->writer.idle);
  record[TO_AGE] = 0;
  memcpy(record + HEAD_WORDS, encoder->writer.frame, length);
  /* The top-up is just before its frame, unless it has given way. */
  if (RATEFLOW_PLANES == 0 || top_up_length == 0 || record == held->words) return NULL;
  record -= words_of(top_up_length);
  record[FROM_AGE] = count;
  record[TO_AGE] = (uint16_t)(count - 1);
  return (uint8_t *)(record + HEAD_WORDS);
}

/* The age of the first sample that a held frame accounts for, or 0 if none is held. */
RATEFLOW_NOINLINE uint16_t rateflow_held_oldest(rateflow_held *held) {
  uint16_t *record = held->words;
  if (RATEFLOW_MEMORY <= RECORD_BYTES || held->used == 0) return 0;
  if (RATEFLOW_PLANES > 0 && (record[FLAGS] & TOP_UP)) record = after(record);
  return record[FROM_AGE];
}

/* Marks the answers to one item of a request. A top-up comes before its frame, and takes its place for a count of 0. */
void rateflow_held_ask(rateflow_held *held, uint16_t age, uint16_t count) {
  for (uint16_t *record = held->words; record < held->end; record = after(record)) {
    const uint16_t from = record[FROM_AGE];
    if (record[TO_AGE] >= age || (from < age && age - from >= count)) continue;
    if (count == 0 || !(record[FLAGS] & TOP_UP)) record[FLAGS] |= ASKED;
    if (count == 0 && (record[FLAGS] & TOP_UP)) return;
  }
}

/* The oldest marked frame, and its length, or 0. */
uint16_t rateflow_held_answer(rateflow_held *held, const uint8_t **bytes) {
  for (uint16_t *record = held->words; record < held->end; record = after(record)) {
    if (!(record[FLAGS] & ASKED)) continue;
    record[FLAGS] &= (uint16_t)~ASKED;
    *bytes = (const uint8_t *)(record + HEAD_WORDS);
    return record[FLAGS] & LENGTH;
  }
  return 0;
}
