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

/* A number below the size of the polar code. */
#if RATEFLOW_POLAR_SIZE > 256
typedef uint16_t rateflow_index;
#else
typedef uint8_t rateflow_index;
#endif

/* rateflow_tables.c */
extern const uint8_t rateflow_frequencies[] RATEFLOW_FLASH; /* Below 128 in a byte, or else plus 32,768 in two, high first. */
extern const uint16_t rateflow_table_starts[] RATEFLOW_FLASH;
extern const int16_t rateflow_mean_weights[] RATEFLOW_FLASH;  /* 10 plain, then 14 seasonal. */
extern const int16_t rateflow_scale_weights[] RATEFLOW_FLASH; /* 5 plain, then 6 seasonal. */
extern const int16_t rateflow_drift[] RATEFLOW_FLASH;
extern const int8_t rateflow_log_scale[] RATEFLOW_FLASH;
extern const uint8_t rateflow_rest_class[] RATEFLOW_FLASH;
extern const uint16_t rateflow_rest_chances[] RATEFLOW_FLASH;
extern const uint16_t rateflow_repeat_chances[] RATEFLOW_FLASH;
extern const uint8_t rateflow_share_steps[] RATEFLOW_FLASH; /* b - a of the allocation, by step and then plane. */
extern const rateflow_index rateflow_ranked_places[] RATEFLOW_FLASH; /* The first half. */

/* rateflow_bits.c */
uint8_t rateflow_bit(uint8_t *bytes, uint16_t at, uint8_t flip);

/* rateflow_crc.c */
void rateflow_crc_add(rateflow_writer *writer, uint32_t word, uint8_t bits);
uint16_t rateflow_seeded_crc(rateflow_writer *writer, const uint8_t *bytes, size_t length);

/* rateflow_range_coder.c */
void rateflow_code_interval(rateflow_writer *writer, uint16_t start, uint16_t size, uint8_t bits);
uint8_t rateflow_code_flag(rateflow_writer *writer, uint16_t chance, uint8_t flag);
void rateflow_code_bit(rateflow_writer *writer, uint8_t bit);
void rateflow_code_bits(rateflow_writer *writer, uint8_t count, uint32_t value);
void rateflow_code_number(rateflow_writer *writer, uint8_t order, uint16_t value);
uint16_t rateflow_finished_length(const rateflow_writer *writer);
uint16_t rateflow_code_finish(rateflow_writer *writer);

/* rateflow_block.c */
uint8_t rateflow_is_reading(rateflow_writer *writer);
int32_t rateflow_value(const rateflow_writer *writer, uint16_t back);
uint8_t rateflow_block_widen(rateflow_encoder *encoder, int32_t value);
void rateflow_block_add(rateflow_encoder *encoder);

/* rateflow_predictor.c. These work on the reading at writer->at. */
void rateflow_predictor_start(rateflow_writer *writer);
void rateflow_predict(rateflow_writer *writer);
uint8_t rateflow_is_rest(const rateflow_writer *writer, uint16_t back);
int32_t rateflow_error(const rateflow_writer *writer);
uint8_t rateflow_scale_class(rateflow_writer *writer);
void rateflow_predictor_update(rateflow_writer *writer);
uint8_t rateflow_to_residuals(rateflow_writer *writer);

/* rateflow_samples.c */
void rateflow_code_samples(rateflow_writer *writer, uint8_t first_value_only);

/* rateflow_frame.c */
enum { RATEFLOW_OWN, RATEFLOW_BINNED, RATEFLOW_TOP_UP, RATEFLOW_STATUS };
void rateflow_code_frame(rateflow_writer *writer, uint8_t *out, uint8_t kind);
uint16_t rateflow_seal(rateflow_writer *writer, uint8_t *out, uint16_t length);
uint16_t rateflow_write_own(rateflow_writer *writer);
uint16_t rateflow_write_status(rateflow_writer *writer, uint16_t held);

/* rateflow_binned.c */
uint16_t rateflow_bin_and_hold(rateflow_encoder *encoder, uint16_t own_length);

/* rateflow_syndrome.c */
void rateflow_write_syndrome(rateflow_word *residuals, rateflow_index count, uint8_t *out, uint16_t length);

/* rateflow_held.c. A sample's age is how far it lies before writer.start, at most 65,535. */
void rateflow_held_age(rateflow_held *held, uint16_t samples);
uint8_t *rateflow_hold(rateflow_encoder *encoder, uint16_t length, uint16_t top_up_length);
uint16_t rateflow_held_oldest(rateflow_held *held);
void rateflow_held_ask(rateflow_held *held, uint16_t age, uint16_t count);
uint16_t rateflow_held_answer(rateflow_held *held, const uint8_t **bytes);

#endif
