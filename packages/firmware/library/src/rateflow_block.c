/* The readings that wait to be sent. Each is stored as its low bits, and read back as an offset from the lowest. */
#include "rateflow_internal.h"

RATEFLOW_NOINLINE int32_t rateflow_value_at(const rateflow_block *block, uint16_t at) {
  return block->lowest + (int32_t)(rateflow_word)(block->words[at] - (rateflow_word)block->lowest);
}

/* Whether a value can be stored beside those of a block that has some. */
uint8_t rateflow_block_takes(const rateflow_encoder *encoder, int32_t value) {
  const rateflow_block *block = &encoder->block;
  return RATEFLOW_READING_BITS == 32 || (value - block->lowest <= 65535 && block->highest - value <= 65535);
}

/* Stores the last value that was pushed, after the gaps before it. */
void rateflow_block_add(rateflow_encoder *encoder) {
  rateflow_block *block = &encoder->block;
  const uint16_t at = (uint16_t)RATEFLOW_MOD(encoder->next - 1, RATEFLOW_WAIT);
  uint16_t to = encoder->to;
  if (encoder->from == to) {
    const int32_t block_start = encoder->next - 1 - (int32_t)at;
    /* A run starts with the sensor's first reading, where a flush ended the last, or with its block. */
    if (!encoder->has_sent) to = at;
    else if (block_start != encoder->block_start) to = 0;
    encoder->from = to;
    encoder->block_start = block_start;
    block->lowest = block->highest = encoder->value;
    memset(block->present, 0, sizeof block->present);
  } else {
    for (; to < at; to++) block->words[to] = block->words[to - 1];
    if (encoder->value < block->lowest) block->lowest = encoder->value;
    if (encoder->value > block->highest) block->highest = encoder->value;
  }
  block->words[at] = (rateflow_word)encoder->value;
  encoder->to = (uint16_t)(at + 1);
  rateflow_flip(block->present, at);
}
