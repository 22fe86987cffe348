/* The readings that wait to be sent. Each is stored as its low bits, and read back as an offset from the lowest. */
#include "rateflow_internal.h"

/* Returns 0 if the current sample is a gap. */
RATEFLOW_NOINLINE uint8_t rateflow_is_reading(rateflow_writer *writer) {
  return rateflow_bit(writer->present, writer->at, 0);
}

/* The value so many samples before the current one. */
RATEFLOW_NOINLINE int32_t rateflow_value(const rateflow_writer *writer, uint16_t back) {
  const rateflow_word word = writer->words[writer->at - back];
  if (RATEFLOW_READING_BITS == 32) return (int32_t)word;
  return writer->lowest + (int32_t)(rateflow_word)(word - (rateflow_word)writer->lowest);
}

/* Makes the range of a block that has readings include this value. Returns 0 if a word cannot span that. */
uint8_t rateflow_block_widen(rateflow_encoder *encoder, int32_t value) {
  if (RATEFLOW_READING_BITS == 32) return 1;
  const int32_t above = value - encoder->writer.lowest;
  const int32_t spread = above < 0 ? (int32_t)encoder->spread - above : above;
  if (spread > UINT16_MAX) return 0;
  if (above < 0) encoder->writer.lowest = value;
  if ((uint16_t)spread > encoder->spread) encoder->spread = (uint16_t)spread;
  return 1;
}

/* Stores the last value that was pushed, after the gaps before it. */
void rateflow_block_add(rateflow_encoder *encoder) {
  rateflow_writer *writer = &encoder->writer;
  const uint16_t at = (uint16_t)RATEFLOW_MOD(encoder->latest, RATEFLOW_WAIT);
  rateflow_word *word = writer->words + at;
  if (writer->from == encoder->to) {
    /* A run starts with the sensor's first reading, where a flush ended the last, or with its block. */
    const uint32_t unsent = encoder->has_sent ? (uint32_t)encoder->latest - (uint32_t)writer->start : 0;
    writer->from = unsent < at ? (uint16_t)(at - unsent) : 0;
    writer->lowest = encoder->value;
    encoder->spread = 0;
    memset(writer->present, 0, sizeof writer->present);
  } else {
    for (rateflow_word *gap = writer->words + encoder->to; gap < word; gap++) *gap = gap[-1];
  }
  *word = (rateflow_word)encoder->value;
  encoder->to = (uint16_t)(at + 1);
  rateflow_bit(writer->present, at, 1);
}
