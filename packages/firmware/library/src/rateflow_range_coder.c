/* The range coder. Bytes beyond the payload are counted but dropped, since such a frame is written again. */
#include "rateflow_internal.h"

#define LEAST_RANGE UINT32_C(0x1000000)

/* The code starts after the frame's tag. */
void rateflow_coder_start(rateflow_coder *coder, uint8_t *out) {
  coder->low = 0;
  coder->range = UINT32_MAX;
  coder->out = out;
  coder->length = 2;
}

static RATEFLOW_NOINLINE void raise_low(rateflow_coder *coder, uint32_t by) {
  coder->low += by;
  if (coder->low < by && coder->out) {
    uint8_t *byte = coder->out + coder->length;
    while (++*--byte == 0) continue;
  }
}

static RATEFLOW_NOINLINE void shift_byte(rateflow_coder *coder) {
  if (coder->length >= RATEFLOW_PAYLOAD) coder->out = NULL;
  if (coder->out) coder->out[coder->length] = (uint8_t)(coder->low >> 24);
  coder->length++;
  coder->low <<= 8;
  coder->range <<= 8;
}

void rateflow_code_interval(rateflow_coder *coder, uint16_t start, uint16_t size, uint8_t bits) {
  uint32_t unit = coder->range;
  if (bits & 8) unit >>= 8; /* On an AVR, a whole byte is 14 times as fast. */
  unit >>= bits & 7;
  coder->range = unit * size;
  raise_low(coder, unit * start);
  while (coder->range < LEAST_RANGE) shift_byte(coder);
}

RATEFLOW_NOINLINE uint8_t rateflow_code_flag(rateflow_coder *coder, uint16_t chance, uint8_t flag) {
  rateflow_code_interval(coder, flag ? 0 : chance, flag ? chance : (uint16_t)(32768U - chance), 15);
  return flag;
}

RATEFLOW_NOINLINE void rateflow_code_bits(rateflow_coder *coder, uint8_t count, uint32_t value) {
  while (count > 0) {
    const uint8_t width = count < 8 ? count : 8;
    rateflow_code_interval(coder, (uint8_t)((uint8_t)value & ((1U << width) - 1)), 1, width);
    count = (uint8_t)(count - width);
    value >>= 8;
  }
}

void rateflow_code_number(rateflow_coder *coder, uint8_t order, uint16_t value) {
  for (; order < 16 && value >> order; order++) {
    rateflow_code_interval(coder, 1, 1, 1);
    value = (uint16_t)(value - (1U << order));
  }
  rateflow_code_interval(coder, 0, 1, 1);
  rateflow_code_bits(coder, order, value);
}

/* The frame's length if the code ended here. */
RATEFLOW_NOINLINE uint16_t rateflow_finished_length(const rateflow_coder *coder) {
  const uint32_t rounding = (0 - coder->low) & (LEAST_RANGE - 1);
  return (uint16_t)(coder->length + (rounding + LEAST_RANGE <= coder->range ? 1U : 2U));
}

uint16_t rateflow_coder_finish(rateflow_coder *coder) {
  const uint16_t length = rateflow_finished_length(coder);
  /* Low is rounded up, as the bytes below those that are written are cut off. */
  raise_low(coder, length - coder->length == 1 ? LEAST_RANGE - 1 : UINT32_C(0xFFFF));
  while (coder->length < length) shift_byte(coder);
  return length;
}
