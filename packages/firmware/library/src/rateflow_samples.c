/* The code of a frame's gaps and values. */
#include "rateflow_internal.h"

#define MAX_SYMBOL 19
#define ESCAPE 39

static RATEFLOW_NOINLINE void code_escaped(rateflow_coder *coder, int32_t residual) {
  const uint8_t negative = residual < 0;
  const uint32_t size = (uint32_t)(negative ? -residual : residual);
  uint8_t top = 0;
  for (uint32_t rest = size; rest >>= 1;) top++;
  rateflow_code_interval(coder, top, 1, 5);
  rateflow_code_bits(coder, top, size);
  rateflow_code_interval(coder, negative, 1, 1);
}

static RATEFLOW_NOINLINE void code_residual(rateflow_coder *coder, int32_t residual, uint8_t scale_class) {
  const uint8_t low_bits = (uint8_t)(scale_class < 10 ? 0 : (scale_class - 8) >> 1);
  const uint8_t table = (uint8_t)(scale_class < 10 ? scale_class : 10 + (scale_class & 1));
  const int32_t centred = residual + ((INT32_C(1) << low_bits) >> 1);
  const uint32_t high = (uint32_t)((centred >> low_bits) + MAX_SYMBOL);
  const uint8_t symbol = high < ESCAPE ? (uint8_t)high : ESCAPE;
  const uint16_t *starts = &rateflow_symbol_starts[table][symbol];
  const uint16_t start = (uint16_t)RATEFLOW_READ(starts[0]);
  rateflow_code_interval(coder, start, (uint16_t)(RATEFLOW_READ(starts[1]) - start), 15);
  if (symbol < ESCAPE) rateflow_code_bits(coder, low_bits, (uint32_t)centred);
  else code_escaped(coder, residual);
}

static RATEFLOW_NOINLINE void code_reading(rateflow_coder *coder, rateflow_predictor *predictor, uint16_t at) {
  const uint8_t later = at != predictor->first;
  rateflow_predict(predictor, at);
  const int32_t value = rateflow_value_at(predictor->block, at);
  uint8_t done = 0;
  if (RATEFLOW_HAS_REST) {
    const uint16_t chance = (uint16_t)RATEFLOW_READ(rateflow_rest_chances[predictor->rest_context]);
    done = rateflow_code_flag(coder, chance, value == RATEFLOW_REST);
  }
  /* For a later reading, an odd context says that the last one was at rest. */
  if (RATEFLOW_HAS_REPEATS && !done && later && !(RATEFLOW_HAS_REST && (predictor->rest_context & 1))) {
    const uint16_t chance = (uint16_t)RATEFLOW_READ(rateflow_repeat_chances[predictor->repeats]);
    done = rateflow_code_flag(coder, chance, value == predictor->last);
  }
  if (!done) {
    const uint8_t scale_class = later ? rateflow_scale_class(predictor) : RATEFLOW_FIRST_CLASS;
    const int32_t residual = value - predictor->mean;
    code_residual(coder, predictor->up && scale_class < 8 ? -residual : residual, scale_class);
  }
  if (later) rateflow_predictor_update(predictor, value);
}

/* Codes the samples of the frame's span, and returns how many of them fit the payload. */
uint16_t rateflow_code_samples(rateflow_encoder *encoder, uint8_t first_value_only) {
  rateflow_coder *coder = &encoder->coder;
  rateflow_predictor predictor;
  uint16_t chances[2] = {RATEFLOW_GAP_AFTER_READING, RATEFLOW_GAP_AFTER_GAP};
  uint16_t done = 0;
  rateflow_predictor_start(&predictor, encoder);
  for (uint8_t gap = 0; done < encoder->count; done++) {
    const uint16_t at = (uint16_t)(encoder->from + done);
    const uint8_t rate = gap ? 4 : 6;
    uint16_t *chance = &chances[gap];
    gap = rateflow_code_flag(coder, *chance, !rateflow_bit(encoder->block.present, at));
    *chance = (uint16_t)(gap ? *chance + ((32768U - *chance) >> rate) : *chance - ((unsigned)*chance >> rate));
    if (!gap && (!first_value_only || at == predictor.first)) code_reading(coder, &predictor, at);
    if (rateflow_finished_length(coder) > RATEFLOW_PAYLOAD) break;
  }
  return done;
}
