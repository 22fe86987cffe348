/* The code of a frame's gaps and values. */
#include "rateflow_internal.h"

#define MAX_SYMBOL 19
#define ESCAPE 39

static RATEFLOW_NOINLINE void code_symbol(rateflow_writer *writer, uint8_t table, uint8_t symbol) {
  const uint8_t *entry = rateflow_frequencies + RATEFLOW_READ(rateflow_table_starts[table]);
  uint16_t start = 0, size = 0;
  do {
    start = (uint16_t)(start + size);
    uint8_t high = 0, low = (uint8_t)RATEFLOW_READ(*entry);
    entry++;
    if (low & 128) {
      high = low & 127;
      low = (uint8_t)RATEFLOW_READ(*entry);
      entry++;
    }
    size = (uint16_t)(high << 8 | low);
  } while (symbol-- > 0);
  rateflow_code_interval(writer, start, size, 15);
}

static RATEFLOW_NOINLINE void code_residual(rateflow_writer *writer, uint8_t scale_class) {
  int32_t residual = rateflow_error(writer);
  uint8_t bits = 0, table = scale_class;
  if (writer->up && scale_class < 8) residual = -residual;
  if (scale_class >= 10) {
    bits = (uint8_t)((uint8_t)(scale_class - 8) >> 1);
    table = (uint8_t)(10 + (scale_class & 1));
  }
  const int32_t centred = residual + ((INT32_C(1) << bits) >> 1);
  const uint32_t symbol = (uint32_t)((centred >> bits) + MAX_SYMBOL);
  if (symbol < ESCAPE) {
    code_symbol(writer, table, (uint8_t)symbol);
    rateflow_code_bits(writer, bits, (uint32_t)centred);
    return;
  }
  const uint8_t negative = residual < 0;
  if (negative) residual = -residual;
  bits = 0;
  for (uint32_t rest = (uint32_t)residual; rest >>= 1;) bits++;
  code_symbol(writer, table, ESCAPE);
  rateflow_code_interval(writer, bits, 1, 5);
  rateflow_code_bits(writer, bits, (uint32_t)residual);
  rateflow_code_bit(writer, negative);
}

static RATEFLOW_NOINLINE void code_reading(rateflow_writer *writer) {
  const uint8_t later = writer->at != writer->first;
  uint8_t done = 0;
  rateflow_predict(writer);
  if (RATEFLOW_HAS_REST) {
    const uint8_t at_rest = rateflow_is_rest(writer, 0);
    done = rateflow_code_flag(writer, (uint16_t)RATEFLOW_READ(rateflow_rest_chances[writer->rest_context]), at_rest);
  }
  if (RATEFLOW_HAS_REPEATS && later) {
    const rateflow_word *word = writer->words + writer->at;
    const uint8_t repeats = writer->repeats, same = word[0] == word[-1];
    writer->repeats = !same ? 0 : repeats > 0 ? 2 : 1;
    /* An odd context says that the last reading was at rest. */
    if (!RATEFLOW_HAS_REST || !(done | (writer->rest_context & 1)))
      done = rateflow_code_flag(writer, (uint16_t)RATEFLOW_READ(rateflow_repeat_chances[repeats]), same);
  }
  if (!done) code_residual(writer, later ? rateflow_scale_class(writer) : RATEFLOW_FIRST_CLASS);
  if (later) rateflow_predictor_update(writer);
}

/* Returns whether the current sample is a gap. */
static RATEFLOW_NOINLINE uint8_t code_gap(rateflow_writer *writer, uint8_t after_gap) {
  const uint8_t gap = !rateflow_is_reading(writer);
  const uint16_t chance = writer->gap_chances[after_gap];
  uint16_t move = (uint16_t)((gap ? 32768U - chance : chance) >> 4);
  if (!after_gap) move >>= 2;
  writer->gap_chances[after_gap] = (uint16_t)(gap ? chance + move : chance - move);
  return rateflow_code_flag(writer, chance, gap);
}

/* Codes the span's samples, and leaves writer->at after the last that fits the payload. */
void rateflow_code_samples(rateflow_writer *writer, uint8_t first_value_only) {
  uint8_t gap = 0;
  rateflow_predictor_start(writer);
  writer->gap_chances[0] = RATEFLOW_GAP_AFTER_READING;
  writer->gap_chances[1] = RATEFLOW_GAP_AFTER_GAP;
  for (writer->at = writer->from; writer->at < writer->end; writer->at++) {
    gap = code_gap(writer, gap);
    if (!gap && (!first_value_only || writer->at == writer->first)) code_reading(writer);
    if (rateflow_finished_length(writer) > RATEFLOW_PAYLOAD) break;
  }
}
