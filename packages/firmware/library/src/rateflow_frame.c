/* A frame's header and tag, and the two kinds that are all range code. */
#include "rateflow_internal.h"

#define EIGHTH 4096U

static void code_span(rateflow_encoder *encoder) {
  rateflow_coder *coder = &encoder->coder;
  if (rateflow_code_flag(coder, EIGHTH / 4, encoder->idle != 0)) {
    rateflow_code_interval(coder, encoder->restart, 1, 1);
    if (!encoder->restart) rateflow_code_number(coder, 2, (uint16_t)(encoder->idle - 1));
  }
  const uint8_t ends_with_block = encoder->from + encoder->count == RATEFLOW_WAIT;
  if (!rateflow_code_flag(coder, RATEFLOW_GRAIN == RATEFLOW_WAIT ? 7 * EIGHTH : EIGHTH, ends_with_block))
    rateflow_code_number(coder, RATEFLOW_COUNT_ORDER, encoder->count);
}

/* Codes the kind, the start, and the span of a kind that has one. */
void rateflow_frame_start(rateflow_encoder *encoder, uint8_t *out, uint8_t kind) {
  rateflow_coder *coder = &encoder->coder;
  rateflow_coder_start(coder, out);
  if (rateflow_code_flag(coder, EIGHTH, kind != RATEFLOW_OWN) &&
      !rateflow_code_flag(coder, 6 * EIGHTH, kind == RATEFLOW_BINNED))
    rateflow_code_flag(coder, 4 * EIGHTH, kind == RATEFLOW_TOP_UP);
  const uint16_t offset = (uint16_t)RATEFLOW_MOD(encoder->start, RATEFLOW_GRAIN);
  if (RATEFLOW_GRAIN > 1 && rateflow_code_flag(coder, EIGHTH, offset > 0))
    rateflow_code_bits(coder, RATEFLOW_GRAIN_BITS, offset);
  if (kind <= RATEFLOW_BINNED) code_span(encoder);
}

/* Puts the tag in front, and returns the length. */
RATEFLOW_NOINLINE uint16_t rateflow_frame_seal(const rateflow_encoder *encoder, uint8_t *out, uint16_t length) {
  const uint16_t position = (uint16_t)RATEFLOW_DIV(encoder->start, RATEFLOW_GRAIN);
  const uint16_t tag = (uint16_t)(position + rateflow_seeded_crc(out + 2, length - 2U));
  out[0] = (uint8_t)tag;
  out[1] = (uint8_t)(tag >> 8);
  return length;
}

static RATEFLOW_NOINLINE uint16_t finish(rateflow_encoder *encoder) {
  return rateflow_frame_seal(encoder, encoder->frame, rateflow_coder_finish(&encoder->coder));
}

/* Writes as many of the waiting samples as fit, and sets the count. */
uint16_t rateflow_write_own(rateflow_encoder *encoder) {
  encoder->count = (uint16_t)(encoder->to - encoder->from);
  for (;;) {
    rateflow_frame_start(encoder, encoder->frame, RATEFLOW_OWN);
    const uint16_t fitted = rateflow_code_samples(encoder, 0);
    if (fitted == encoder->count) return finish(encoder);
    /* The header gives the count, so a frame that overflows is written again. */
    encoder->count = fitted == 0 && encoder->count > 1 ? 1 : fitted;
  }
}

uint16_t rateflow_write_status(rateflow_encoder *encoder) {
  rateflow_frame_start(encoder, encoder->frame, RATEFLOW_STATUS);
  rateflow_code_number(&encoder->coder, 8, rateflow_held_oldest(&encoder->held));
  return finish(encoder);
}
