/* A frame's header and tag, and the two kinds that are all range code. */
#include "rateflow_internal.h"

#define EIGHTH 4096U

static void code_span(rateflow_writer *writer) {
  if (rateflow_code_flag(writer, EIGHTH / 4, writer->idle != 0)) {
    rateflow_code_bit(writer, writer->restart);
    if (!writer->restart) rateflow_code_number(writer, 2, (uint16_t)(writer->idle - 1));
  }
  if (!rateflow_code_flag(writer, RATEFLOW_GRAIN == RATEFLOW_WAIT ? 7 * EIGHTH : EIGHTH, writer->end == RATEFLOW_WAIT))
    rateflow_code_number(writer, RATEFLOW_COUNT_ORDER, (uint16_t)(writer->end - writer->from));
}

/* Starts a range code after the tag, with the kind and the start, and for own and binned frames the span and its samples. */
void rateflow_code_frame(rateflow_writer *writer, uint8_t *out, uint8_t kind) {
  writer->low = 0;
  writer->range = UINT32_MAX;
  writer->out = out;
  writer->length = 2;
  if (rateflow_code_flag(writer, EIGHTH, kind) && !rateflow_code_flag(writer, 6 * EIGHTH, kind == RATEFLOW_BINNED))
    rateflow_code_flag(writer, 4 * EIGHTH, kind == RATEFLOW_TOP_UP);
  const uint16_t offset = (uint16_t)RATEFLOW_MOD(writer->start, RATEFLOW_GRAIN);
  if (RATEFLOW_GRAIN > 1 && rateflow_code_flag(writer, EIGHTH, offset > 0))
    rateflow_code_bits(writer, RATEFLOW_GRAIN_BITS, offset);
  if (kind > RATEFLOW_BINNED) return;
  code_span(writer);
  rateflow_code_samples(writer, kind);
}

/* Puts the tag in front, and returns the length. */
RATEFLOW_NOINLINE uint16_t rateflow_seal(rateflow_writer *writer, uint8_t *out, uint16_t length) {
  const uint16_t crc = rateflow_seeded_crc(writer, out + 2, length - 2U);
  const uint16_t tag = (uint16_t)(crc + RATEFLOW_DIV(writer->start, RATEFLOW_GRAIN));
  out[0] = (uint8_t)tag;
  out[1] = (uint8_t)(tag >> 8);
  return length;
}

static RATEFLOW_NOINLINE uint16_t finish(rateflow_writer *writer) {
  return rateflow_seal(writer, writer->frame, rateflow_code_finish(writer));
}

/* Shortens the span until it fits. The header gives the count, so a frame that overflows is written again. */
uint16_t rateflow_write_own(rateflow_writer *writer) {
  for (;;) {
    rateflow_code_frame(writer, writer->frame, RATEFLOW_OWN);
    uint16_t end = writer->at;
    if (end == writer->end) return finish(writer);
    if (end == writer->from && end + 1 < writer->end) end++;
    writer->end = end;
  }
}

uint16_t rateflow_write_status(rateflow_writer *writer, uint16_t held) {
  rateflow_code_frame(writer, writer->frame, RATEFLOW_STATUS);
  rateflow_code_number(writer, 8, held);
  return finish(writer);
}
