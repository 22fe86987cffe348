/*
 * A sensor's encoder for rateflow-frames/1. After each push, tick, flush or hear, call rateflow_poll and send its frames
 * until it returns 0. Do not copy a started encoder, or call it from an interrupt while another call runs.
 */
#ifndef RATEFLOW_H
#define RATEFLOW_H

#include "rateflow_state.h"

#ifdef __cplusplus
extern "C" {
#endif

/* A call that does not return RATEFLOW_OK has changed nothing. */
typedef enum {
  RATEFLOW_OK,
  RATEFLOW_BUSY,        /* A closed block has frames left. Poll them, and call again. */
  RATEFLOW_BAD_SAMPLE,  /* The sample has passed, or is not within 2^30 of sample 0. */
  RATEFLOW_BAD_READING, /* See rateflow_push. */
  RATEFLOW_BAD_REQUEST  /* The bytes are no request to this sensor, or it has sent no frame yet. */
} rateflow_result;

void rateflow_start(rateflow_encoder *encoder);

/*
 * Takes a reading as a whole number of the codebook's steps: 21.5 is 215 if the step is 0.1. It must lie within
 * 8,388,607 of RATEFLOW_ZERO. If RATEFLOW_READING_BITS is 16, it must also lie within 65,535 of the block's other
 * readings, as those of any 16-bit sensor do. After a flush, one that does not is taken.
 */
rateflow_result rateflow_push(rateflow_encoder *encoder, int32_t sample, int32_t steps);

/* Says that this sample has no reading, so that a block whose last ones are missing is sent in time. */
rateflow_result rateflow_tick(rateflow_encoder *encoder, int32_t sample);

/* Sends what is waiting, as before the sensor is turned off. It may go on afterwards. */
rateflow_result rateflow_flush(rateflow_encoder *encoder);

/* Takes a downlink, also between two polls. Its answers are the next frames. */
rateflow_result rateflow_hear(rateflow_encoder *encoder, const uint8_t *bytes, size_t length);

/* Makes the next frame, and returns its length, or 0 if there is none. The bytes last until the next poll. */
size_t rateflow_poll(rateflow_encoder *encoder, const uint8_t **bytes);

#ifdef RATEFLOW_PERIOD_SECONDS
/* The sample nearest to a Unix time. If the period is no whole number of seconds, count the samples yourself. */
static inline int32_t rateflow_sample_at(uint32_t seconds) {
  const uint32_t periods = seconds / RATEFLOW_PERIOD_SECONDS;
  const int32_t into_period = (int32_t)(seconds % RATEFLOW_PERIOD_SECONDS);
  return (int32_t)(periods - RATEFLOW_ORIGIN_PERIODS - (into_period < RATEFLOW_ORIGIN_SECONDS ? 1U : 0U));
}
#endif

#ifdef __cplusplus
}
#endif

#endif
