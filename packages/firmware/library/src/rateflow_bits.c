/* Arrays of bits, from the lowest of each byte. */
#include "rateflow_internal.h"

/* An AVR shifts by one place at a time, so a variable shift is a loop. */
static uint8_t mask_of(uint8_t at) {
  uint8_t mask = at & 2 ? 4 : 1;
  if (at & 1) mask = (uint8_t)(mask << 1);
  if (at & 4) mask = (uint8_t)(mask << 4);
  return mask;
}

/* Not 0 if the bit is set. */
RATEFLOW_NOINLINE uint8_t rateflow_bit(const uint8_t *bytes, uint16_t at) {
  return bytes[at >> 3] & mask_of((uint8_t)at);
}

RATEFLOW_NOINLINE void rateflow_flip(uint8_t *bytes, uint16_t at) {
  bytes[at >> 3] ^= mask_of((uint8_t)at);
}
