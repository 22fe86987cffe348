/* The range coder. Beyond the payload it only counts bytes, since such a frame is written again. */
#include "rateflow_internal.h"

#define LEAST_RANGE UINT32_C(0x1000000)

RATEFLOW_NOINLINE void rateflow_code_interval(rateflow_writer *writer, uint16_t start, uint16_t size, uint8_t bits) {
  uint32_t unit = writer->range;
  if (bits & 8) unit >>= 8; /* On an AVR, a whole byte takes no loop. */
  unit >>= bits & 7;
  uint32_t range = unit * size;
  const uint32_t rise = unit * start;
  uint32_t low = writer->low + rise;
  if (low < rise && writer->out) {
    uint8_t *byte = writer->out + writer->length;
    while (++*--byte == 0) continue;
  }
  for (; (uint8_t)(range >> 24) == 0; range <<= 8, low <<= 8) {
    if (writer->length >= RATEFLOW_PAYLOAD) writer->out = NULL;
    if (writer->out) writer->out[writer->length] = (uint8_t)(low >> 24);
    writer->length++;
  }
  writer->low = low;
  writer->range = range;
}

RATEFLOW_NOINLINE uint8_t rateflow_code_flag(rateflow_writer *writer, uint16_t chance, uint8_t flag) {
  rateflow_code_interval(writer, flag ? 0 : chance, flag ? chance : (uint16_t)(32768U - chance), 15);
  return flag;
}

RATEFLOW_NOINLINE void rateflow_code_bit(rateflow_writer *writer, uint8_t bit) {
  rateflow_code_interval(writer, bit, 1, 1);
}

RATEFLOW_NOINLINE void rateflow_code_bits(rateflow_writer *writer, uint8_t count, uint32_t value) {
  for (; count >= 8; count = (uint8_t)(count - 8), value >>= 8) rateflow_code_interval(writer, (uint8_t)value, 1, 8);
  if (count > 0) rateflow_code_interval(writer, (uint8_t)((uint8_t)value & ~(255U << count)), 1, count);
}

void rateflow_code_number(rateflow_writer *writer, uint8_t order, uint16_t value) {
  /* The power becomes 0 after 2^15, where every value is smaller. */
  for (uint16_t power = (uint16_t)(1U << order); value > (uint16_t)(power - 1); power = (uint16_t)(power << 1), order++) {
    rateflow_code_bit(writer, 1);
    value = (uint16_t)(value - power);
  }
  rateflow_code_bit(writer, 0);
  rateflow_code_bits(writer, order, value);
}

/* The frame's length if the code ended here. */
RATEFLOW_NOINLINE uint16_t rateflow_finished_length(const rateflow_writer *writer) {
  /* How far low is from the next multiple of 2^24, plus 2^24. */
  const uint32_t needed = ((0 - writer->low) & (LEAST_RANGE - 1)) | LEAST_RANGE;
  uint16_t length = (uint16_t)(writer->length + 1);
  if (needed > writer->range) length++;
  return length;
}

/* Returns the length. An interval of 2^24 - 1 or 2^16 - 1 from as far up rounds low, and shifts out one byte or two. */
uint16_t rateflow_code_finish(rateflow_writer *writer) {
  writer->range = rateflow_finished_length(writer) == writer->length + 1 ? LEAST_RANGE - 1 : UINT32_C(0xFFFF);
  rateflow_code_interval(writer, 1, 1, 0);
  return writer->length;
}
