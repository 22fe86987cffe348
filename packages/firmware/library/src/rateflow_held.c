/*
 * The frames that can be sent again. A record is three words and the frame's bytes, so it fits the 8 bytes more that the
 * format allows it. Samples are kept as ages, which stop at 65,535 because no request reaches further.
 */
#include "rateflow_internal.h"

enum { FROM_AGE, TO_AGE, FLAGS, HEAD_WORDS };

#define LENGTH 0x0FFFU /* The low bits of the flags. */
#define OWN 0x1000U
#define TOP_UP 0x2000U /* A top-up that no request can name any more is of neither kind. */
#define ASKED 0x4000U

#define RECORD_BYTES 8U

static uint16_t words_of(const uint16_t *record) {
  return (uint16_t)(HEAD_WORDS + ((record[FLAGS] & LENGTH) + 1) / 2);
}

#define EACH_RECORD(record, held) \
  record = (held)->words;         \
  record < (held)->words + (held)->end; record += words_of(record)

static uint16_t older(uint16_t age, uint16_t samples) {
  const uint16_t sum = (uint16_t)(age + samples);
  return sum < age ? UINT16_MAX : sum;
}

RATEFLOW_NOINLINE void rateflow_held_age(rateflow_held *held, uint16_t samples) {
  for (uint16_t *EACH_RECORD(record, held)) {
    if ((uint16_t)(record[TO_AGE] + samples) < samples) record[FLAGS] &= (uint16_t)~TOP_UP;
    record[FROM_AGE] = older(record[FROM_AGE], samples);
    record[TO_AGE] = older(record[TO_AGE], samples);
  }
}

/* Drops the oldest until there is room. Returns NULL if the record is too large even alone. */
static RATEFLOW_NOINLINE uint16_t *add(rateflow_held *held, uint16_t flags) {
  const uint16_t cost = (uint16_t)((flags & LENGTH) + RECORD_BYTES);
  while (held->used + cost > RATEFLOW_MEMORY) {
    if (held->end == 0) return NULL;
    const uint16_t dropped = words_of(held->words);
    held->used = (uint16_t)(held->used - (held->words[FLAGS] & LENGTH) - RECORD_BYTES);
    held->end = (uint16_t)(held->end - dropped);
    memmove(held->words, held->words + dropped, held->end * sizeof(uint16_t));
  }
  uint16_t *record = held->words + held->end;
  record[FLAGS] = flags;
  held->used = (uint16_t)(held->used + cost);
  held->end = (uint16_t)(held->end + words_of(record));
  return record;
}

/* Keeps the own frame just written, after room for a top-up if that has a length. Returns that room, or NULL. */
uint8_t *rateflow_hold(rateflow_encoder *encoder, uint16_t length, uint16_t top_up_length) {
  rateflow_held *held = &encoder->held;
  rateflow_held_age(held, encoder->count);
  if (RATEFLOW_MEMORY <= RECORD_BYTES) return NULL;
  const uint8_t with_top_up = RATEFLOW_PLANES > 0 && top_up_length > 0;
  if (with_top_up) add(held, (uint16_t)(top_up_length | TOP_UP));
  uint16_t *record = add(held, (uint16_t)(length | OWN));
  if (!record) return NULL;
  record[FROM_AGE] = older(encoder->count, encoder->idle);
  record[TO_AGE] = 0;
  memcpy(record + HEAD_WORDS, encoder->frame, length);
  /* The top-up is just before its frame, unless it has given way. */
  if (!with_top_up || record == held->words) return NULL;
  record -= HEAD_WORDS + (top_up_length + 1) / 2;
  record[FROM_AGE] = record[TO_AGE] = encoder->count;
  return (uint8_t *)(record + HEAD_WORDS);
}

/* The age of the first sample that a held frame accounts for, or 0 if none is held. */
RATEFLOW_NOINLINE uint16_t rateflow_held_oldest(const rateflow_held *held) {
  for (const uint16_t *EACH_RECORD(record, held))
    if (record[FLAGS] & OWN) return record[FROM_AGE];
  return 0;
}

/* Marks the answers to one item of a request. */
void rateflow_held_ask(rateflow_held *held, uint16_t age, uint16_t count) {
  for (uint16_t *EACH_RECORD(record, held)) {
    /* A top-up comes before its frame, and no earlier frame has its first sample. */
    if (RATEFLOW_PLANES > 0 && count == 0 && (record[FLAGS] & TOP_UP) && record[TO_AGE] == age) {
      record[FLAGS] |= ASKED;
      return;
    }
    const uint16_t from = record[FROM_AGE];
    if ((record[FLAGS] & OWN) && record[TO_AGE] < age && (from >= age || age - from < count)) record[FLAGS] |= ASKED;
  }
}

/* The oldest marked frame, and its length, or 0. */
uint16_t rateflow_held_answer(rateflow_held *held, const uint8_t **bytes) {
  for (uint16_t *EACH_RECORD(record, held)) {
    if (!(record[FLAGS] & ASKED)) continue;
    record[FLAGS] &= (uint16_t)~ASKED;
    *bytes = (const uint8_t *)(record + HEAD_WORDS);
    return record[FLAGS] & LENGTH;
  }
  return 0;
}
