/* Predicts a value, and its error's size, from those before it in the frame. */
#include "rateflow_internal.h"

#define CHANGES 7

/* Sums and products of the phase are faster in 16 bits, where they fit. */
#if RATEFLOW_SEASON * RATEFLOW_SLOT_TIMES + RATEFLOW_WAIT <= 65535
typedef uint16_t season_number;
#else
typedef uint32_t season_number;
#endif

static RATEFLOW_NOINLINE int32_t clamp(int32_t value, int32_t most) {
  if (value > most) return most;
  return value < -most ? -most : value;
}

static RATEFLOW_NOINLINE int16_t clamp16(int32_t value) {
  return (int16_t)clamp(value, 32767);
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

/* 8 times the logarithm to base 2, on a straight line between powers of 2. */
static RATEFLOW_NOINLINE int16_t log8(uint32_t value) {
  uint8_t octave = 3, top;
  for (; value > 255; value >>= 1) octave++;
  for (top = (uint8_t)value; top > 15; top >>= 1) octave++;
  for (; top < 8; top = (uint8_t)(top << 1)) octave--;
  return (int16_t)(8 * octave + top - 8);
}

static RATEFLOW_NOINLINE int32_t weighted_sum(const int16_t *weights, const int16_t *features, uint8_t count) {
  int32_t sum = 0;
  for (; count > 0; count--, weights++) sum += (int32_t)(int16_t)RATEFLOW_READ(*weights) * *features++;
  return sum;
}

static RATEFLOW_NOINLINE int32_t change_at(const rateflow_predictor *predictor, uint16_t at) {
  return rateflow_value_at(predictor->block, at) - rateflow_value_at(predictor->block, (uint16_t)(at - 1));
}

/* Moves to the slot of this place, and takes its drift as feature 8. */
static void find_slot(rateflow_predictor *predictor, uint16_t at) {
  if (RATEFLOW_SEASON == 1) return;
  season_number phase = (season_number)(predictor->phase + at);
  if (phase >= RATEFLOW_SEASON) phase %= (season_number)RATEFLOW_SEASON;
  predictor->slot = (uint8_t)(phase * (season_number)RATEFLOW_SLOT_TIMES / (season_number)RATEFLOW_SLOT_OVER);
  predictor->mean_features[8] = (int16_t)RATEFLOW_READ(rateflow_drift[predictor->slot]);
}

/* A change as one of features 1 to 7. */
static int16_t less_drift(const rateflow_predictor *predictor, int32_t change) {
  if (RATEFLOW_SEASON == 1) return feature(change);
  return clamp16((int32_t)feature(change) - predictor->mean_features[8]);
}

void rateflow_predictor_start(rateflow_predictor *predictor, const rateflow_encoder *encoder) {
  uint16_t first = encoder->from;
  while (!rateflow_bit(encoder->block.present, first)) first++;
  memset(predictor, 0, sizeof *predictor);
  predictor->block = &encoder->block;
  predictor->first = first;
  predictor->phase = RATEFLOW_MOD(encoder->block_start, RATEFLOW_SEASON);
  predictor->fast = predictor->slow = RATEFLOW_TYPICAL;
  predictor->mean_features[9] = 8;
  predictor->scale_features[0] = 64;
}

/* The features that come from the place one season earlier. */
static void look_back(rateflow_predictor *predictor, uint16_t before) {
  const uint16_t earlier = (uint16_t)(before - 1);
  int16_t *features = predictor->mean_features;
  uint32_t sizes = 1;
  for (uint8_t next = 0; next < 2; next++) {
    const int32_t change = change_at(predictor, (uint16_t)(before + next));
    sizes += magnitude(change);
    features[next ? 13 : 10] = feature(change);
  }
  predictor->scale_features[5] = (int16_t)(log8(sizes) + 24);
  features[11] = earlier > predictor->first ? feature(change_at(predictor, earlier)) : 0;
  features[12] = feature(rateflow_value_at(predictor->block, earlier) - predictor->last);
}

/* Sets last, mean, up and rest_context for the reading at this place. */
void rateflow_predict(rateflow_predictor *predictor, uint16_t at) {
  const uint16_t before = (uint16_t)(at - (uint16_t)RATEFLOW_SEASON);
  const uint8_t seasonal = RATEFLOW_HAS_SEASONAL_WEIGHTS && (int16_t)before > (int16_t)predictor->first;
  uint8_t expected = 0;
  find_slot(predictor, at);
  predictor->seasonal = seasonal;
  if (RATEFLOW_HAS_REST) {
    if (seasonal) expected = rateflow_value_at(predictor->block, before) == RATEFLOW_REST ? 5 : 4;
    else expected = (uint8_t)RATEFLOW_READ(rateflow_rest_class[predictor->slot]);
    predictor->rest_context = (uint8_t)(2 * expected + (expected >= 2));
  }
  if (at == predictor->first) return;
  predictor->last = rateflow_value_at(predictor->block, (uint16_t)(at - 1));
  if (RATEFLOW_HAS_REST) predictor->rest_context = (uint8_t)(2 * expected + (predictor->last == RATEFLOW_REST));
  predictor->mean_features[0] = feature(predictor->last);
  if (seasonal) look_back(predictor, before);

  int32_t eighths = weighted_sum(rateflow_mean_weights + (seasonal ? 10 : 0), predictor->mean_features, seasonal ? 14 : 10);
  eighths = clamp(eighths >> 10, RATEFLOW_MAX_VALUE >> RATEFLOW_SHIFT) * (INT32_C(1) << RATEFLOW_SHIFT);
  predictor->up = (uint8_t)eighths & 4;
  predictor->mean = clamp(predictor->last + ((eighths + 4) >> 3), RATEFLOW_MAX_VALUE);
  if (RATEFLOW_HAS_REST && RATEFLOW_REST == RATEFLOW_BASE && predictor->mean < RATEFLOW_BASE)
    predictor->mean = RATEFLOW_BASE;
}

/* After rateflow_predict, for any reading but the first. */
uint8_t rateflow_scale_class(rateflow_predictor *predictor) {
  const uint8_t seasonal = RATEFLOW_HAS_SEASONAL_WEIGHTS && predictor->seasonal;
  int16_t *features = predictor->scale_features;
  features[1] = log8((uint32_t)predictor->fast + 4);
  features[2] = log8((uint32_t)predictor->slow + 2);
  features[3] = log8(magnitude(predictor->mean - RATEFLOW_BASE) + 1);
  if (RATEFLOW_SEASON > 1) features[4] = (int8_t)RATEFLOW_READ(rateflow_log_scale[predictor->slot]);
  const int16_t log = (int16_t)(weighted_sum(rateflow_scale_weights + (seasonal ? 5 : 0), features, seasonal ? 6 : 5) >> 8);
  return (uint8_t)(log < 2 ? 0 : log > 55 ? 53 : log - 2);
}

static RATEFLOW_NOINLINE void approach(int32_t *mean, int32_t size, uint8_t rate) {
  *mean += (size - *mean) >> rate;
}

/* After rateflow_predict, for any reading but the first. */
void rateflow_predictor_update(rateflow_predictor *predictor, int32_t value) {
  int16_t *changes = predictor->mean_features + 1;
  const int32_t change = value - predictor->last;
  if (RATEFLOW_HAS_REPEATS) {
    if (change != 0) predictor->repeats = 0;
    else if (predictor->repeats < 2) predictor->repeats++;
  }
  memmove(changes + 1, changes, (CHANGES - 1) * sizeof *changes);
  changes[0] = less_drift(predictor, change);
  if (RATEFLOW_HAS_REST && value == RATEFLOW_REST) return;
  const int32_t size = (int32_t)(16 * magnitude(value - predictor->mean));
  const uint8_t seen = predictor->seen;
  if (seen < 8) predictor->seen++;
  approach(&predictor->fast, size, 1);
  approach(&predictor->slow, size, seen < 2 ? 2 : seen < 8 ? 3 : 4);
}

#if RATEFLOW_PLANES > 0
/*
 * Replaces the frame's last values with the residuals of all its readings but the first, so that they need no memory of
 * their own. It goes backwards, because a prediction reads the values before it. Returns whether all fit the planes.
 */
uint8_t rateflow_to_residuals(rateflow_encoder *encoder) {
  rateflow_predictor predictor;
  rateflow_block *block = &encoder->block;
  int16_t *changes = predictor.mean_features + 1;
  uint16_t at = (uint16_t)(encoder->from + encoder->count), oldest = at;
  rateflow_word *out = block->words + at;
  rateflow_predictor_start(&predictor, encoder);
  for (uint8_t lacking = CHANGES;;) {
    /* Features 1 to 7 move one reading into the past. */
    memmove(changes, changes + 1, (CHANGES - 1) * sizeof *changes);
    changes[CHANGES - 1] = 0;
    while (oldest > predictor.first && !rateflow_bit(block->present, --oldest)) continue;
    if (oldest > predictor.first) {
      find_slot(&predictor, oldest);
      changes[CHANGES - 1] = less_drift(&predictor, change_at(&predictor, oldest));
    }
    if (lacking > 0) {
      lacking--;
      continue;
    }
    while (!rateflow_bit(block->present, --at)) continue;
    if (at == predictor.first) return 1;
    rateflow_predict(&predictor, at);
    if (RATEFLOW_HAS_REST && RATEFLOW_READ(rateflow_rest_chances[predictor.rest_context]) >= 16384)
      predictor.mean = RATEFLOW_REST;
    const int32_t residual = rateflow_value_at(block, at) - predictor.mean;
    if ((uint32_t)(residual + (1 << (RATEFLOW_PLANES - 1))) >= 1U << RATEFLOW_PLANES) return 0;
    *--out = (rateflow_word)residual;
  }
}
#endif
