/* What the library's files call in each other. The terms are those of the frame format's page. */
#ifndef RATEFLOW_INTERNAL_H
#define RATEFLOW_INTERNAL_H

#include <string.h>

#include "rateflow.h"

/* C leaves both to the compiler. */
typedef char rateflow_needs_arithmetic_shifts[(-5L >> 1) == -3 ? 1 : -1];
typedef char rateflow_needs_twos_complement[(int32_t)UINT32_C(0xFFFFFFFF) == -1 ? 1 : -1];

#define RATEFLOW_MAX_VALUE INT32_C(8388607)
#define RATEFLOW_POLYNOMIAL UINT32_C(0xEDB88320)

/* Division that rounds down. A multiple of the divisor makes any sample positive first. */
#define RATEFLOW_LIFT(divisor) (UINT32_C(0x50000000) / (divisor))
#define RATEFLOW_LIFTED(sample, divisor) ((uint32_t)(sample) + RATEFLOW_LIFT(divisor) * (divisor))
#define RATEFLOW_DIV(sample, divisor) (RATEFLOW_LIFTED(sample, divisor) / (divisor) - RATEFLOW_LIFT(divisor))
#define RATEFLOW_MOD(sample, divisor) (RATEFLOW_LIFTED(sample, divisor) % (divisor))

#ifdef __AVR__
#include <avr/pgmspace.h>
#define RATEFLOW_FLASH PROGMEM
#define RATEFLOW_READ(entry) (sizeof(entry) == 1 ? pgm_read_byte(&(entry)) : pgm_read_word(&(entry)))
#else
#define RATEFLOW_FLASH
#define RATEFLOW_READ(entry) (entry)
#endif

/* With 32-bit numbers on an 8-bit processor, inlining makes code larger, and adds up the callees' stacks. */
#ifdef __GNUC__
#define RATEFLOW_NOINLINE __attribute__((noinline))
#else
#define RATEFLOW_NOINLINE
#endif

/* rateflow_tables.c */
extern const uint16_t rateflow_symbol_starts[12][41] RATEFLOW_FLASH;
extern const int16_t rateflow_mean_weights[] RATEFLOW_FLASH;  /* 10 plain, then 14 seasonal. */
extern const int16_t rateflow_scale_weights[] RATEFLOW_FLASH; /* 5 plain, then 6 seasonal. */
extern const int16_t rateflow_drift[] RATEFLOW_FLASH;
extern const int8_t rateflow_log_scale[] RATEFLOW_FLASH;
extern const uint8_t rateflow_rest_class[] RATEFLOW_FLASH;
extern const uint16_t rateflow_rest_chances[] RATEFLOW_FLASH;
extern const uint16_t rateflow_repeat_chances[] RATEFLOW_FLASH;
extern const uint8_t rateflow_share_steps[] RATEFLOW_FLASH; /* b - a of the allocation, by step and then plane. */
#if RATEFLOW_POLAR_SIZE > 256
extern const uint16_t rateflow_ranked_places[] RATEFLOW_FLASH;
#else
extern const uint8_t rateflow_ranked_places[] RATEFLOW_FLASH;
#endif

/* rateflow_bits.c */
uint8_t rateflow_bit(const uint8_t *bytes, uint16_t at);
void rateflow_flip(uint8_t *bytes, uint16_t at);

/* rateflow_crc.c. The state starts as all ones, and is inverted at the end. */
uint32_t rateflow_crc_add(uint32_t state, uint32_t word, uint8_t bytes);
uint16_t rateflow_seeded_crc(const uint8_t *bytes, size_t length);

/* rateflow_range_coder.c */
void rateflow_coder_start(rateflow_coder *coder, uint8_t *out);
void rateflow_code_interval(rateflow_coder *coder, uint16_t start, uint16_t size, uint8_t bits);
uint8_t rateflow_code_flag(rateflow_coder *coder, uint16_t chance, uint8_t flag);
void rateflow_code_bits(rateflow_coder *coder, uint8_t count, uint32_t value);
void rateflow_code_number(rateflow_coder *coder, uint8_t order, uint16_t value);
uint16_t rateflow_finished_length(const rateflow_coder *coder);
uint16_t rateflow_coder_finish(rateflow_coder *coder);

/* rateflow_block.c */
int32_t rateflow_value_at(const rateflow_block *block, uint16_t at);
uint8_t rateflow_block_takes(const rateflow_encoder *encoder, int32_t value);
void rateflow_block_add(rateflow_encoder *encoder);

/* rateflow_predictor.c */
typedef struct {
  const rateflow_block *block;
  uint16_t first; /* The place of the frame's first reading. */
  uint32_t phase; /* Of place 0 in the season. */
  int32_t last, mean, fast, slow;
  uint8_t seen, repeats, slot, seasonal, up, rest_context;
  int16_t scale_features[6];
  int16_t mean_features[14];
} rateflow_predictor;

void rateflow_predictor_start(rateflow_predictor *predictor, const rateflow_encoder *encoder);
void rateflow_predict(rateflow_predictor *predictor, uint16_t at);
uint8_t rateflow_scale_class(rateflow_predictor *predictor);
void rateflow_predictor_update(rateflow_predictor *predictor, int32_t value);
uint8_t rateflow_to_residuals(rateflow_encoder *encoder);

/* rateflow_samples.c */
uint16_t rateflow_code_samples(rateflow_encoder *encoder, uint8_t first_value_only);

/* rateflow_frame.c */
enum { RATEFLOW_OWN, RATEFLOW_BINNED, RATEFLOW_TOP_UP, RATEFLOW_STATUS };
void rateflow_frame_start(rateflow_encoder *encoder, uint8_t *out, uint8_t kind);
uint16_t rateflow_frame_seal(const rateflow_encoder *encoder, uint8_t *out, uint16_t length);
uint16_t rateflow_write_own(rateflow_encoder *encoder);
uint16_t rateflow_write_status(rateflow_encoder *encoder);

/* rateflow_binned.c */
typedef struct {
  uint32_t checksum;
  uint16_t residuals, syndrome_length, top_up_length;
} rateflow_binned;

uint8_t rateflow_prepare_binned(rateflow_encoder *encoder, rateflow_binned *binned, uint16_t own_length);
uint16_t rateflow_write_binned(rateflow_encoder *encoder, const rateflow_binned *binned, uint8_t *top_up);

/* rateflow_syndrome.c */
void rateflow_polar_transform(rateflow_word *words, uint16_t count);
void rateflow_write_syndrome(const rateflow_word *words, uint16_t count, uint8_t *out, uint16_t length, uint8_t *more);

/* rateflow_held.c. A sample's age is how far it lies before the end of the last frame, at most 65,535. */
void rateflow_held_age(rateflow_held *held, uint16_t samples);
uint8_t *rateflow_hold(rateflow_encoder *encoder, uint16_t length, uint16_t top_up_length);
uint16_t rateflow_held_oldest(const rateflow_held *held);
void rateflow_held_ask(rateflow_held *held, uint16_t age, uint16_t count);
uint16_t rateflow_held_answer(rateflow_held *held, const uint8_t **bytes);

#endif
