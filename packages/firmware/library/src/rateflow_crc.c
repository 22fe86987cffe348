/* CRC-32, a bit at a time: a table would take 1 KB. */
#include "rateflow_internal.h"

/* Adds a word of so many bytes, the lowest first. */
RATEFLOW_NOINLINE uint32_t rateflow_crc_add(uint32_t state, uint32_t word, uint8_t bytes) {
  state ^= word;
  for (uint8_t bits = (uint8_t)(8 * bytes); bits > 0; bits--) {
    const uint8_t odd = state & 1;
    state >>= 1;
    if (odd) state ^= RATEFLOW_POLYNOMIAL;
  }
  return state;
}

/* The low 16 bits of the CRC of the seed and these bytes. */
uint16_t rateflow_seeded_crc(const uint8_t *bytes, size_t length) {
  uint32_t state = rateflow_crc_add(UINT32_MAX, RATEFLOW_SEED, 4);
  while (length-- > 0) state = rateflow_crc_add(state, *bytes++, 1);
  return (uint16_t)~state;
}
