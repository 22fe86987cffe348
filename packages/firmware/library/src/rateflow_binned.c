/* Whether a frame is binned, and if so the frame and its top-up. */
#include "rateflow_internal.h"

#if RATEFLOW_PLANES > 0

#define NEUTRAL_MARGIN 16
#define NO_BINNING 63
#define FEWEST_RESIDUALS 32
#define MOST_RESIDUALS 1024
#define CHECKSUM_BYTES 4

/* Returns where the range code ends. With no buffer, it only measures. */
static RATEFLOW_NOINLINE uint16_t write_header(rateflow_writer *writer, uint8_t *out, uint8_t kind) {
  rateflow_code_frame(writer, out, kind);
  return rateflow_code_finish(writer);
}

/* Leaves the checksum in writer->crc, and returns the number of readings. */
static RATEFLOW_NOINLINE uint16_t sum_up(rateflow_writer *writer) {
  uint16_t readings = 0;
  writer->crc = UINT32_MAX;
  rateflow_crc_add(writer, RATEFLOW_SEED + (uint32_t)writer->start, 32);
  for (writer->at = writer->from; writer->at < writer->end; writer->at++) {
    if (rateflow_is_reading(writer)) {
      rateflow_crc_add(writer, 1, 8);
      rateflow_crc_add(writer, (uint32_t)rateflow_value(writer, 0), 32);
      readings++;
    } else rateflow_crc_add(writer, 0, 8);
  }
  return readings;
}

static RATEFLOW_NOINLINE uint16_t syndrome_length(uint16_t own_length, uint16_t residuals, uint8_t margin) {
  const int8_t per_root = (int8_t)(margin - NEUTRAL_MARGIN);
  int16_t extra = 0;
  /* A square is a sum of odd numbers, so this multiplies by the root. */
  for (int16_t rest = (int16_t)residuals, odd = 1; (rest = (int16_t)(rest - odd)) >= 0; odd = (int16_t)(odd + 2))
    extra = (int16_t)(extra + per_root);
  const int32_t expected = (int32_t)own_length * (8 * RATEFLOW_SLOPE) + (int32_t)residuals * RATEFLOW_BITS_BASE;
  const int16_t length = (int16_t)(((expected >> 8) + ((extra >> 2) + 7)) >> 3);
  return length < 1 ? 1 : (uint16_t)length;
}

/* Returns the frame's length. top_up is NULL if there is no room to hold one. */
static RATEFLOW_NOINLINE uint16_t write_binned(rateflow_writer *writer, uint16_t residuals, uint16_t length, uint8_t *top_up) {
  uint8_t *out = writer->frame + write_header(writer, writer->frame, RATEFLOW_BINNED);
  uint32_t checksum = ~writer->crc;
  for (uint8_t byte = 0; byte < CHECKSUM_BYTES; byte++, checksum >>= 8) *out++ = (uint8_t)checksum;
  rateflow_write_syndrome(writer->words + (writer->end - residuals), (rateflow_index)residuals, out, (uint16_t)(length + RATEFLOW_TOP_UP_BYTES));
  out += length;
  if (top_up) {
    memcpy(top_up + write_header(writer, top_up, RATEFLOW_TOP_UP), out, RATEFLOW_TOP_UP_BYTES);
    rateflow_seal(writer, top_up, (uint16_t)(writer->length + RATEFLOW_TOP_UP_BYTES));
  }
  return rateflow_seal(writer, writer->frame, (uint16_t)(out - writer->frame));
}

/* Holds the own frame just written, and writes a binned one over it if that pays. Returns the length of the one to send. */
uint16_t rateflow_bin_and_hold(rateflow_encoder *encoder, uint16_t own_length) {
  rateflow_writer *writer = &encoder->writer;
  const uint16_t residuals = encoder->margin == NO_BINNING ? 0 : (uint16_t)(sum_up(writer) - 1);
  if (residuals >= FEWEST_RESIDUALS && residuals <= MOST_RESIDUALS) {
    const uint16_t length = syndrome_length(own_length, residuals, encoder->margin);
    if (write_header(writer, NULL, RATEFLOW_BINNED) + CHECKSUM_BYTES + length + 2 <= own_length && rateflow_to_residuals(writer)) {
      const uint16_t top_up_length = (uint16_t)(write_header(writer, NULL, RATEFLOW_TOP_UP) + RATEFLOW_TOP_UP_BYTES);
      return write_binned(writer, residuals, length, rateflow_hold(encoder, own_length, top_up_length));
    }
  }
  rateflow_hold(encoder, own_length, 0);
  return own_length;
}

#endif
