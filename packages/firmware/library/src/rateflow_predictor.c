/* Predicts a value, and its error's size, from those before it in the frame. */
#include "rateflow_internal.h"

#define CHANGES 7
#define SEASON ((uint16_t)RATEFLOW_SEASON)

static RATEFLOW_NOINLINE int32_t clamp_value(int32_t value) {
  if (value > RATEFLOW_MAX_VALUE) return RATEFLOW_MAX_VALUE;
  return value < -RATEFLOW_MAX_VALUE ? -RATEFLOW_MAX_VALUE : value;
}

static RATEFLOW_NOINLINE int16_t clamp16(int32_t value) {
  if (value > 32767) return 32767;
  return value < -32767 ? -32767 : (int16_t)value;
}

static RATEFLOW_NOINLINE int16_t feature(int32_t value) {
#if RATEFLOW_SHIFT < 3
  return clamp16(value * (8 >> RATEFLOW_SHIFT));
#else
  return clamp16(value >> (RATEFLOW_SHIFT - 3));
#endif
}

static RATEFLOW_NOINLINE uint32_t magnitude(int32_t value) {
  return (uint32_t)(value < 0 ? -value : value);
}

/* 8 times the logarithm to base 2 of the sum, on a straight line between powers of 2. */
static RATEFLOW_NOINLINE uint8_t log8(uint32_t value, uint8_t plus) {
  uint8_t log = 16, top;
  for (value += plus; value > 255; value >>= 1) log = (uint8_t)(log + 8);
  for (top = (uint8_t)value; top > 15; top >>= 1) log = (uint8_t)(log + 8);
  for (; top < 8; top = (uint8_t)(top << 1)) log = (uint8_t)(log - 8);
  return (uint8_t)(log + top);
}

/* The sum, less its lowest 8 bits. */
static RATEFLOW_NOINLINE int32_t weighted_sum(const int16_t *features, const int16_t *weights, uint8_t count) {
  int32_t sum = 0;
  do {
    sum += (int32_t)(int16_t)RATEFLOW_READ(*weights) * *features++;
    weights++;
  } while (--count > 0);
  return sum >> 8;
}

/* From the value earlier samples back to the one later samples back. */
static RATEFLOW_NOINLINE int32_t change(const rateflow_writer *writer, uint16_t later, uint16_t earlier) {
  const rateflow_word lowest = RATEFLOW_READING_BITS == 32 ? 0 : (rateflow_word)writer->lowest;
  const rateflow_word *word = writer->words + writer->at;
  return (int32_t)(rateflow_word)(*(word - later) - lowest) - (int32_t)(rateflow_word)(*(word - earlier) - lowest);
}

static RATEFLOW_NOINLINE int32_t step(const rateflow_writer *writer, uint16_t back) {
  return change(writer, back, (uint16_t)(back + 1));
}

RATEFLOW_NOINLINE uint8_t rateflow_is_rest(const rateflow_writer *writer, uint16_t back) {
  return RATEFLOW_HAS_REST && rateflow_value(writer, back) == RATEFLOW_REST;
}

RATEFLOW_NOINLINE int32_t rateflow_error(const rateflow_writer *writer) {
  return rateflow_value(writer, 0) - writer->mean;
}

/* Sets the current sample's slot, and the features that its tables give. */
static RATEFLOW_NOINLINE void find_slot(rateflow_writer *writer) {
  rateflow_phase phase = (rateflow_phase)(writer->phase + (uint16_t)(writer->at - writer->from));
  if (phase >= RATEFLOW_SEASON) phase %= (rateflow_phase)RATEFLOW_SEASON;
  const uint8_t slot = (uint8_t)(phase * (rateflow_phase)RATEFLOW_SLOT_TIMES / (rateflow_phase)RATEFLOW_SLOT_OVER);
  writer->slot = slot;
  writer->scale_features[4] = (int8_t)RATEFLOW_READ(rateflow_log_scale[slot]);
  writer->mean_features[8] = (int16_t)RATEFLOW_READ(rateflow_drift[slot]);
}

/* The current reading's change, as one of features 1 to 7. */
static RATEFLOW_NOINLINE int16_t change_less_drift(const rateflow_writer *writer) {
  const int16_t plain = feature(step(writer, 0));
  return RATEFLOW_SEASON == 1 ? plain : clamp16((int32_t)plain - writer->mean_features[8]);
}

void rateflow_predictor_start(rateflow_writer *writer) {
  memset(&writer->mean, 0, offsetof(rateflow_writer, present) - offsetof(rateflow_writer, mean));
  for (writer->at = writer->from; !rateflow_is_reading(writer);) writer->at++;
  writer->first = writer->at;
  writer->fast = writer->slow = RATEFLOW_TYPICAL;
  writer->mean_features[9] = 8;
  writer->scale_features[0] = 64;
  writer->phase = (rateflow_phase)RATEFLOW_MOD(writer->start, RATEFLOW_SEASON);
}

/* The features that come from one season earlier. */
static RATEFLOW_NOINLINE void look_back(rateflow_writer *writer) {
  int16_t *features = writer->mean_features;
  const int32_t then = step(writer, SEASON);
  features[10] = feature(then);
  features[11] = writer->at - writer->first > SEASON + 1 ? feature(step(writer, SEASON + 1)) : 0;
  features[12] = feature(change(writer, SEASON + 1, 1));
  features[13] = feature(step(writer, SEASON - 1));
  writer->scale_features[5] = (uint8_t)(log8(magnitude(then) + magnitude(step(writer, SEASON - 1)), 1) + 24);
}

static RATEFLOW_NOINLINE void find_mean(rateflow_writer *writer) {
  const uint8_t seasonal = RATEFLOW_HAS_SEASONAL_WEIGHTS && writer->seasonal;
  writer->mean_features[0] = feature(rateflow_value(writer, 1));
  int32_t eighths = weighted_sum(writer->mean_features, rateflow_mean_weights + (seasonal ? 10 : 0), seasonal ? 14 : 10) >> 2;
  /* The sum is below 2^21, so a smaller shift needs no limit. */
  const int32_t most = RATEFLOW_MAX_VALUE >> RATEFLOW_SHIFT;
  if (RATEFLOW_SHIFT > 2) eighths = eighths > most ? most : eighths < -most ? -most : eighths;
  eighths *= INT32_C(1) << RATEFLOW_SHIFT;
  writer->up = (uint8_t)eighths & 4;
  const int32_t mean = clamp_value(((eighths + 4) >> 3) + rateflow_value(writer, 1));
  const uint8_t has_floor = RATEFLOW_HAS_REST && RATEFLOW_REST == RATEFLOW_BASE;
  writer->mean = has_floor && mean < RATEFLOW_BASE ? RATEFLOW_BASE : mean;
}

/* Sets mean, up and rest_context. */
void rateflow_predict(rateflow_writer *writer) {
  if (RATEFLOW_SEASON > 1) find_slot(writer);
  uint8_t context = RATEFLOW_HAS_REST ? (uint8_t)(2 * RATEFLOW_READ(rateflow_rest_class[writer->slot])) : 0;
  const uint16_t since_first = (uint16_t)(writer->at - writer->first);
  if (since_first == 0) {
    if (context >= 4) context++;
  } else {
    if (RATEFLOW_HAS_SEASONAL_WEIGHTS) writer->seasonal = since_first > SEASON;
    if (RATEFLOW_HAS_SEASONAL_WEIGHTS && writer->seasonal) {
      look_back(writer);
      if (RATEFLOW_HAS_REST) context = (uint8_t)(8 + 2 * rateflow_is_rest(writer, SEASON));
    }
    if (RATEFLOW_HAS_REST) context = (uint8_t)(context + rateflow_is_rest(writer, 1));
    find_mean(writer);
  }
  if (RATEFLOW_HAS_REST) writer->rest_context = context;
}

/* After rateflow_predict, for any reading but the first. */
uint8_t rateflow_scale_class(rateflow_writer *writer) {
  int16_t *features = writer->scale_features;
  features[1] = log8((uint32_t)writer->fast, 4);
  features[2] = log8((uint32_t)writer->slow, 2);
  features[3] = log8(magnitude(writer->mean - RATEFLOW_BASE), 1);
  const uint8_t seasonal = RATEFLOW_HAS_SEASONAL_WEIGHTS && writer->seasonal;
  const int16_t log = (int16_t)weighted_sum(features, rateflow_scale_weights + (seasonal ? 5 : 0), seasonal ? 6 : 5);
  return (uint8_t)(log < 2 ? 0 : log > 55 ? 53 : log - 2);
}

static RATEFLOW_NOINLINE void approach(int32_t *mean, int32_t size, uint8_t rate) {
  *mean += (size - *mean) >> rate;
}

/* After rateflow_predict, for any reading but the first. */
void rateflow_predictor_update(rateflow_writer *writer) {
  int16_t *changes = writer->mean_features + 1;
  memmove(changes + 1, changes, (CHANGES - 1) * sizeof *changes);
  changes[0] = change_less_drift(writer);
  if (RATEFLOW_HAS_REST && rateflow_is_rest(writer, 0)) return;
  const int32_t size = (int32_t)(16 * magnitude(rateflow_error(writer)));
  approach(&writer->fast, size, 1);
  uint8_t rate = 4;
  if (writer->seen < 8) rate = writer->seen++ < 2 ? 2 : 3;
  approach(&writer->slow, size, rate);
}

#if RATEFLOW_PLANES > 0
/* Moves to the reading before this place, and returns its place, or 0 if that is the first reading or there is none. */
static RATEFLOW_NOINLINE uint16_t go_back(rateflow_writer *writer, uint16_t place) {
  for (writer->at = place; writer->at > writer->first + 1;) {
    writer->at--;
    if (rateflow_is_reading(writer)) return writer->at;
  }
  return 0;
}

/*
 * Replaces the frame's last values with the residuals of all its readings but the first, so that they need no memory of
 * their own. It goes backwards, because a prediction reads the values before it. Returns whether all fit the planes.
 */
uint8_t rateflow_to_residuals(rateflow_writer *writer) {
  int16_t *changes = writer->mean_features + 1;
  uint16_t at = writer->end, oldest = at;
  rateflow_word *out = writer->words + at;
  rateflow_predictor_start(writer);
  for (uint8_t lacking = CHANGES;;) {
    /* Features 1 to 7 move one reading into the past. */
    memmove(changes, changes + 1, (CHANGES - 1) * sizeof *changes);
    oldest = go_back(writer, oldest);
    if (RATEFLOW_SEASON > 1 && oldest > 0) find_slot(writer);
    changes[CHANGES - 1] = oldest > 0 ? change_less_drift(writer) : 0;
    if (lacking > 0) {
      lacking--;
      continue;
    }
    at = go_back(writer, at);
    if (at == 0) return 1;
    rateflow_predict(writer);
    if (RATEFLOW_HAS_REST && RATEFLOW_READ(rateflow_rest_chances[writer->rest_context]) >= 16384)
      writer->mean = RATEFLOW_REST;
    const int32_t residual = rateflow_error(writer);
    *--out = (rateflow_word)residual;
    if ((uint32_t)(residual + (1 << (RATEFLOW_PLANES - 1))) >= 1U << RATEFLOW_PLANES) return 0;
  }
}
#endif
