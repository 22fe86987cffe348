/* The public calls. They only note what is due, and each poll makes one frame, so one buffer is enough. */
#include "rateflow_internal.h"

#define MOST_SAMPLE INT32_C(0x40000000)

/* A request's settings are the margin plus 64 times the status level. */
#define LEVEL 64

void rateflow_start(rateflow_encoder *encoder) {
  memset(encoder, 0, sizeof *encoder);
  encoder->latest = -MOST_SAMPLE - 1;
  encoder->settings = RATEFLOW_MARGIN;
  encoder->held.end = encoder->held.words;
}

static uint8_t is_busy(const rateflow_encoder *encoder) {
  return encoder->closed | encoder->deferred;
}

static uint8_t has_readings(const rateflow_encoder *encoder) {
  return encoder->writer.from != encoder->to;
}

/* The last sample of a block that has readings. */
static RATEFLOW_NOINLINE int32_t block_last(const rateflow_encoder *encoder) {
  return encoder->latest + (int32_t)(uint16_t)(RATEFLOW_WAIT - encoder->to);
}

/* Moves to the run's first sample, and notes the idle ones before it. */
static RATEFLOW_NOINLINE void close_block(rateflow_encoder *encoder) {
  rateflow_writer *writer = &encoder->writer;
  const int32_t start = encoder->latest - (int32_t)(uint16_t)(encoder->to - 1 - writer->from);
  const uint32_t idle = (uint32_t)start - (uint32_t)writer->start;
  writer->start = start;
  writer->restart = 0;
  writer->idle = (uint16_t)idle;
  if (!encoder->has_sent || idle > UINT16_MAX) writer->restart = 1, writer->idle = 1;
  encoder->has_sent = encoder->closed = 1;
  encoder->margin = encoder->settings % LEVEL;
  encoder->statuses = encoder->settings >= 3 * LEVEL ? 3 : encoder->settings >= 2 * LEVEL;
  rateflow_held_age(&encoder->held, writer->restart ? UINT16_MAX : writer->idle);
}

static RATEFLOW_NOINLINE void store_value(rateflow_encoder *encoder) {
  encoder->deferred = 0;
  rateflow_block_add(encoder);
  if (encoder->to == RATEFLOW_WAIT) close_block(encoder);
}

rateflow_result rateflow_push(rateflow_encoder *encoder, int32_t sample, int32_t steps) {
  if (is_busy(encoder)) return RATEFLOW_BUSY;
  if (sample <= encoder->latest || sample >= MOST_SAMPLE) return RATEFLOW_BAD_SAMPLE;
  encoder->value = (int32_t)((uint32_t)steps - (uint32_t)RATEFLOW_ZERO);
  if ((uint32_t)encoder->value + RATEFLOW_MAX_VALUE > 2 * RATEFLOW_MAX_VALUE) return RATEFLOW_BAD_READING;
  if (has_readings(encoder)) {
    if (sample > block_last(encoder)) close_block(encoder);
    else if (!rateflow_block_widen(encoder, encoder->value)) return RATEFLOW_BAD_READING;
  }
  encoder->latest = sample;
  encoder->deferred = 1;
  if (!encoder->closed) store_value(encoder);
  return RATEFLOW_OK;
}

rateflow_result rateflow_tick(rateflow_encoder *encoder, int32_t sample) {
  if (is_busy(encoder)) return RATEFLOW_BUSY;
  if (has_readings(encoder) && sample >= block_last(encoder)) {
    close_block(encoder);
    encoder->latest = block_last(encoder);
  }
  return RATEFLOW_OK;
}

rateflow_result rateflow_flush(rateflow_encoder *encoder) {
  if (is_busy(encoder)) return RATEFLOW_BUSY;
  if (has_readings(encoder)) close_block(encoder);
  if (encoder->settings >= LEVEL) encoder->statuses = 6;
  return RATEFLOW_OK;
}

static RATEFLOW_NOINLINE uint16_t word_at(const uint8_t *bytes) {
  return (uint16_t)(bytes[0] | (unsigned)bytes[1] << 8);
}

rateflow_result rateflow_hear(rateflow_encoder *encoder, const uint8_t *bytes, size_t length) {
  if (!encoder->has_sent || length % 4 != 2) return RATEFLOW_BAD_REQUEST;
  if ((uint8_t)rateflow_seeded_crc(&encoder->writer, bytes + 1, length - 1) != bytes[0]) return RATEFLOW_BAD_REQUEST;
  uint8_t needs_status = 0;
  encoder->settings = bytes[1];
  for (; length > 2; bytes += 4, length -= 4) {
    const uint16_t age = (uint16_t)((uint16_t)encoder->writer.start - word_at(bytes + 2));
    if (encoder->held.used == 0 || age > rateflow_held_oldest(&encoder->held) || encoder->settings >= 2 * LEVEL)
      needs_status = 1;
    rateflow_held_ask(&encoder->held, age, word_at(bytes + 4));
  }
  if (needs_status && encoder->statuses < UINT8_MAX) encoder->statuses++;
  return RATEFLOW_OK;
}

static RATEFLOW_NOINLINE uint16_t write_readings(rateflow_encoder *encoder) {
  rateflow_writer *writer = &encoder->writer;
  writer->end = encoder->to;
  uint16_t length = rateflow_write_own(writer);
#if RATEFLOW_PLANES > 0
  length = rateflow_bin_and_hold(encoder, length);
#else
  rateflow_hold(encoder, length, 0);
#endif
  writer->start += (int32_t)(uint16_t)(writer->end - writer->from);
  writer->from = writer->end;
  writer->idle = 0;
  encoder->closed = has_readings(encoder);
  return length;
}

size_t rateflow_poll(rateflow_encoder *encoder, const uint8_t **bytes) {
  *bytes = encoder->writer.frame;
  const uint16_t length = rateflow_held_answer(&encoder->held, bytes);
  if (length > 0) return length;
  if (encoder->deferred && !(encoder->closed | encoder->statuses)) store_value(encoder);
  if (encoder->closed) return write_readings(encoder);
  if (encoder->statuses == 0) return 0;
  encoder->statuses--;
  return rateflow_write_status(&encoder->writer, rateflow_held_oldest(&encoder->held));
}
