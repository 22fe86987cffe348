/* CRC-32, a bit at a time: a table would take 1 KB. writer->crc starts as all ones, and is inverted at the end. */
#include "rateflow_internal.h"

/* Adds a word of so many bits, the lowest first. */
RATEFLOW_NOINLINE void rateflow_crc_add(rateflow_writer *writer, uint32_t word, uint8_t bits) {
  word ^= writer->crc;
  do {
    const uint8_t odd = word & 1;
    word >>= 1;
    if (odd) word ^= RATEFLOW_POLYNOMIAL;
  } while (--bits > 0);
  writer->crc = word;
}

/* The low 16 bits of the CRC of the seed and these bytes. */
uint16_t rateflow_seeded_crc(rateflow_writer *writer, const uint8_t *bytes, size_t length) {
  writer->crc = ~RATEFLOW_SEED;
  rateflow_crc_add(writer, 0, 32);
  while (length-- > 0) rateflow_crc_add(writer, *bytes++, 8);
  return (uint16_t)~writer->crc;
}
