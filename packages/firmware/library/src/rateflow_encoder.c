/* The public calls. They only note what is due, and each poll makes one frame, so one buffer is enough. */
#include "rateflow_internal.h"

#define MOST_SAMPLE INT32_C(0x40000000)

/* The parts of a request's settings. */
#define MARGIN 63
#define STATUS_LEVEL(settings) ((settings) >> 6)

void rateflow_start(rateflow_encoder *encoder) {
  memset(encoder, 0, sizeof *encoder);
  encoder->next = -MOST_SAMPLE;
  encoder->settings = RATEFLOW_MARGIN;
}

static RATEFLOW_NOINLINE void close_block(rateflow_encoder *encoder) {
  const uint8_t level = STATUS_LEVEL(encoder->settings);
  encoder->closed = 1;
  encoder->margin = encoder->settings & MARGIN;
  encoder->statuses = level == 3 ? 3 : level == 2;
}

static RATEFLOW_NOINLINE void store_value(rateflow_encoder *encoder) {
  encoder->deferred = 0;
  rateflow_block_add(encoder);
  if (encoder->to == RATEFLOW_WAIT) close_block(encoder);
}

static uint8_t is_busy(const rateflow_encoder *encoder) {
  return encoder->closed | encoder->deferred;
}

static uint8_t has_readings(const rateflow_encoder *encoder) {
  return encoder->from != encoder->to;
}

rateflow_result rateflow_push(rateflow_encoder *encoder, int32_t sample, int32_t steps) {
  const int32_t value = (int32_t)((uint32_t)steps - (uint32_t)RATEFLOW_ZERO);
  if (is_busy(encoder)) return RATEFLOW_BUSY;
  if (sample < encoder->next || sample >= MOST_SAMPLE) return RATEFLOW_BAD_SAMPLE;
  if ((uint32_t)value + RATEFLOW_MAX_VALUE > 2 * RATEFLOW_MAX_VALUE) return RATEFLOW_BAD_READING;
  if (has_readings(encoder)) {
    if (sample - RATEFLOW_WAIT >= encoder->block_start) encoder->deferred = 1;
    else if (!rateflow_block_takes(encoder, value)) return RATEFLOW_BAD_READING;
  }
  encoder->next = sample + 1;
  encoder->value = value;
  if (encoder->deferred) close_block(encoder);
  else store_value(encoder);
  return RATEFLOW_OK;
}

rateflow_result rateflow_tick(rateflow_encoder *encoder, int32_t sample) {
  const int32_t last = encoder->block_start + (RATEFLOW_WAIT - 1);
  if (is_busy(encoder)) return RATEFLOW_BUSY;
  if (has_readings(encoder) && sample >= last) {
    encoder->next = last + 1;
    close_block(encoder);
  }
  return RATEFLOW_OK;
}

rateflow_result rateflow_flush(rateflow_encoder *encoder) {
  if (is_busy(encoder)) return RATEFLOW_BUSY;
  if (has_readings(encoder)) close_block(encoder);
  if (STATUS_LEVEL(encoder->settings) > 0) encoder->statuses = 6;
  return RATEFLOW_OK;
}

static uint16_t word_at(const uint8_t *bytes) {
  return (uint16_t)(bytes[0] | (unsigned)bytes[1] << 8);
}

rateflow_result rateflow_hear(rateflow_encoder *encoder, const uint8_t *bytes, size_t length) {
  if (!encoder->has_sent || length % 4 != 2 || bytes[0] != (uint8_t)rateflow_seeded_crc(bytes + 1, length - 1))
    return RATEFLOW_BAD_REQUEST;
  const uint16_t oldest = rateflow_held_oldest(&encoder->held);
  uint8_t needs_status = 0;
  encoder->settings = bytes[1];
  for (bytes += 2; length > 2; bytes += 4, length -= 4) {
    const uint16_t age = (uint16_t)((uint16_t)encoder->start - word_at(bytes));
    if (oldest == 0 || age > oldest || STATUS_LEVEL(encoder->settings) >= 2) needs_status = 1;
    rateflow_held_ask(&encoder->held, age, word_at(bytes + 2));
  }
  if (needs_status && encoder->statuses < UINT8_MAX) encoder->statuses++;
  return RATEFLOW_OK;
}

/* Moves to the first waiting sample, and sets the idle. That of a restart is 1, as a held frame counts it. */
static RATEFLOW_NOINLINE void skip_idle(rateflow_encoder *encoder) {
  const int32_t start = encoder->block_start + (int32_t)encoder->from;
  const uint32_t idle = (uint32_t)start - (uint32_t)encoder->start;
  encoder->start = start;
  encoder->restart = !encoder->has_sent || idle > UINT16_MAX;
  encoder->idle = encoder->restart ? 1 : (uint16_t)idle;
  encoder->has_sent = 1;
  rateflow_held_age(&encoder->held, encoder->restart ? UINT16_MAX : (uint16_t)idle);
}

static uint16_t write_readings(rateflow_encoder *encoder) {
  skip_idle(encoder);
  uint16_t length = rateflow_write_own(encoder);
#if RATEFLOW_PLANES > 0
  rateflow_binned binned;
  const uint8_t is_binned = rateflow_prepare_binned(encoder, &binned, length);
  uint8_t *top_up = rateflow_hold(encoder, length, is_binned ? binned.top_up_length : 0);
  if (is_binned) length = rateflow_write_binned(encoder, &binned, top_up);
#else
  rateflow_hold(encoder, length, 0);
#endif
  encoder->start += (int32_t)encoder->count;
  encoder->from = (uint16_t)(encoder->from + encoder->count);
  encoder->closed = has_readings(encoder);
  return length;
}

size_t rateflow_poll(rateflow_encoder *encoder, const uint8_t **bytes) {
  const uint16_t length = rateflow_held_answer(&encoder->held, bytes);
  if (length > 0) return length;
  *bytes = encoder->frame;
  if (encoder->deferred && !encoder->closed && encoder->statuses == 0) store_value(encoder);
  if (encoder->closed) return write_readings(encoder);
  if (encoder->statuses == 0) return 0;
  encoder->statuses--;
  return rateflow_write_status(encoder);
}
