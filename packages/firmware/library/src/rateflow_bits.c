/* Arrays of bits, from the lowest of each byte. */
#include "rateflow_internal.h"

/* Returns 0 if the bit is clear. If flip is not 0, it then inverts the bit. */
RATEFLOW_NOINLINE uint8_t rateflow_bit(uint8_t *bytes, uint16_t at, uint8_t flip) {
  /* An AVR shifts by one place at a time, so a variable shift would be a loop. */
  uint8_t mask = at & 2 ? 4 : 1;
  if (at & 1) mask = (uint8_t)(mask << 1);
  if (at & 4) mask = (uint8_t)(mask << 4);
  bytes += at >> 3;
  const uint8_t byte = *bytes;
  if (flip) *bytes = byte ^ mask;
  return byte & mask;
}
