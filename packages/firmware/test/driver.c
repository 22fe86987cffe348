/* Runs the calls that calls.ts writes, from standard input or a simulated AVR's register, and writes what they give. */
#include "rateflow.h"

#ifdef __AVR__
#include <avr/io.h>
#define next_byte() GPIOR1
#define put_byte(byte) (GPIOR1 = (byte))
/* The simulator counts cycles and stack between these marks. */
#define MEASURED(call) (GPIOR2 = 1, call, GPIOR2 = 0)
#else
#include <stdio.h>
#define next_byte() ((uint8_t)getchar())
#define put_byte(byte) putchar(byte)
#define MEASURED(call) (call)
#endif

rateflow_encoder encoder;

static uint32_t next_word(void) {
  uint32_t word = 0;
  for (uint8_t shift = 0; shift < 32; shift = (uint8_t)(shift + 8)) word |= (uint32_t)next_byte() << shift;
  return word;
}

static void put_word(uint32_t word) {
  for (uint8_t shift = 0; shift < 32; shift = (uint8_t)(shift + 8)) put_byte((uint8_t)(word >> shift));
}

static void put_frames(uint32_t most) {
  const uint8_t *bytes;
  for (size_t length; most > 0; most--) {
    MEASURED(length = rateflow_poll(&encoder, &bytes));
    if (length == 0) break;
    put_word((uint32_t)length);
    while (length-- > 0) put_byte(*bytes++);
  }
  put_word(0);
}

int main(void) {
  static uint8_t request[64];
  rateflow_start(&encoder);
  for (uint8_t call; (call = next_byte()) != 'q';) {
    const int32_t first = (int32_t)next_word(), second = (int32_t)next_word();
    rateflow_result result = RATEFLOW_OK;
    if (call == 's') MEASURED(rateflow_start(&encoder));
    if (call == 'p') MEASURED(result = rateflow_push(&encoder, first, second));
    if (call == 't') MEASURED(result = rateflow_tick(&encoder, first));
    if (call == 'f') MEASURED(result = rateflow_flush(&encoder));
    if (call == 'h') {
      /* At the end of the array, where a sanitizer sees a read beyond it. */
      uint8_t *bytes = request + sizeof request - first;
      for (int32_t at = 0; at < first; at++) bytes[at] = next_byte();
      MEASURED(result = rateflow_hear(&encoder, bytes, (size_t)first));
    }
    put_word(call == 'c' ? (uint32_t)rateflow_sample_at((uint32_t)first) : (uint32_t)result);
    put_frames(next_word());
  }
#ifdef __AVR__
  GPIOR2 = 2;
#endif
  return 0;
}
