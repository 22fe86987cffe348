/* Whether a frame is binned, and if so the frame and its top-up. */
#include "rateflow_internal.h"

#if RATEFLOW_PLANES > 0

#define NEUTRAL_MARGIN 16
#define NO_BINNING 63
#define FEWEST_RESIDUALS 32
#define MOST_RESIDUALS 1024
#define CHECKSUM_BYTES 4

/* Returns where the range code ends. With no buffer, it only measures. */
static RATEFLOW_NOINLINE uint16_t write_header(rateflow_encoder *encoder, uint8_t *out, uint8_t kind) {
  rateflow_frame_start(encoder, out, kind);
  if (kind == RATEFLOW_BINNED) rateflow_code_samples(encoder, 1);
  return rateflow_coder_finish(&encoder->coder);
}

/* Sets the checksum and the number of residuals. */
static RATEFLOW_NOINLINE void survey(const rateflow_encoder *encoder, rateflow_binned *binned) {
  uint32_t state = rateflow_crc_add(UINT32_MAX, RATEFLOW_SEED + (uint32_t)encoder->start, 4);
  uint16_t readings = 0;
  for (uint16_t at = encoder->from; at < encoder->from + encoder->count; at++) {
    const uint8_t present = rateflow_bit(encoder->block.present, at) != 0;
    state = rateflow_crc_add(state, present, 1);
    if (!present) continue;
    state = rateflow_crc_add(state, (uint32_t)rateflow_value_at(&encoder->block, at), 4);
    readings++;
  }
  binned->checksum = ~state;
  binned->residuals = (uint16_t)(readings - 1);
}

static uint16_t syndrome_length(uint16_t own_length, uint16_t residuals, uint8_t margin) {
  uint8_t root = 1;
  while ((uint16_t)((root + 1) * (root + 1)) <= residuals) root++;
  const int32_t expected = (int32_t)(8 * RATEFLOW_SLOPE) * (int16_t)own_length + (int32_t)RATEFLOW_BITS_BASE * (int16_t)residuals;
  const int32_t bits = (expected >> 8) + (((margin - NEUTRAL_MARGIN) * root) >> 2);
  return bits < 1 ? 1 : (uint16_t)((bits + 7) >> 3);
}

/* After the own frame is written, returns whether a binned one takes its place. Either way its values may be gone. */
uint8_t rateflow_prepare_binned(rateflow_encoder *encoder, rateflow_binned *binned, uint16_t own_length) {
  if (encoder->margin == NO_BINNING) return 0;
  survey(encoder, binned);
  if (binned->residuals < FEWEST_RESIDUALS || binned->residuals > MOST_RESIDUALS) return 0;
  binned->syndrome_length = syndrome_length(own_length, binned->residuals, encoder->margin);
  const uint16_t header_length = write_header(encoder, NULL, RATEFLOW_BINNED);
  if (header_length + CHECKSUM_BYTES + binned->syndrome_length + 2 > own_length) return 0;
  binned->top_up_length = (uint16_t)(write_header(encoder, NULL, RATEFLOW_TOP_UP) + RATEFLOW_TOP_UP_BYTES);
  return rateflow_to_residuals(encoder);
}

/* Returns the frame's length. top_up is NULL if there is no room to hold one. */
uint16_t rateflow_write_binned(rateflow_encoder *encoder, const rateflow_binned *binned, uint8_t *top_up) {
  rateflow_word *residuals = encoder->block.words + (encoder->from + encoder->count - binned->residuals);
  uint8_t *out = encoder->frame + write_header(encoder, encoder->frame, RATEFLOW_BINNED);
  uint32_t checksum = binned->checksum;
  for (uint8_t byte = 0; byte < CHECKSUM_BYTES; byte++, checksum >>= 8) *out++ = (uint8_t)checksum;
  rateflow_polar_transform(residuals, binned->residuals);
  uint8_t *more = top_up ? top_up + write_header(encoder, top_up, RATEFLOW_TOP_UP) : NULL;
  rateflow_write_syndrome(residuals, binned->residuals, out, binned->syndrome_length, more);
  if (top_up) rateflow_frame_seal(encoder, top_up, binned->top_up_length);
  return rateflow_frame_seal(encoder, encoder->frame, (uint16_t)(out + binned->syndrome_length - encoder->frame));
}

#endif
