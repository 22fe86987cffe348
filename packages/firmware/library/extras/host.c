/*
 * Runs the encoder on a computer. It reads lines of
 *   UNIX_SECONDS VALUE   a reading, in the log's own unit; with no VALUE, a sample that has none
 *   down HEX             a request
 *   flush
 * and prints "UNIX_SECONDS HEX" for each frame. A bad line is reported and skipped, and the exit code is then 2.
 */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host_config.h"
#include "rateflow.h"

#define LONGEST_LINE 8192
#define MOST_SAMPLE 1073741824.0
#define MAX_VALUE 8388607.0
#define SPACE " \t\r"

static rateflow_encoder encoder;

/* Whether readings wait to be sent, the last sample of their block, and the latest sample that has come. */
static int is_open;
static int32_t block_last, now = INT32_MIN;

/* Requests that came while readings waited. */
static struct {
  size_t length;
  uint8_t bytes[LONGEST_LINE / 2];
} requests[256];
static size_t request_count;

/* To the nearest whole number, with halves up. Adding 0.5 first would round twice. */
static double rounded(double number) {
  if (!(number > -4e15 && number < 4e15)) return number;
  double below = (double)(long long)number;
  if (below > number) below -= 1;
  return number - below >= 0.5 ? below + 1 : below;
}

static void send_frames(void) {
  const uint8_t *bytes;
  for (size_t length; (length = rateflow_poll(&encoder, &bytes)) > 0; fflush(stdout)) {
    printf("%.15g ", (HOST_ORIGIN + now * HOST_PERIOD) / HOST_PER_SECOND + HOST_DELAY);
    for (size_t at = 0; at < length; at++) printf("%02x", bytes[at]);
    putchar('\n');
  }
}

static void hear_requests(void) {
  for (size_t at = 0; at < request_count; at++) {
    rateflow_hear(&encoder, requests[at].bytes, requests[at].length);
    send_frames();
  }
  request_count = 0;
}

static void end_block(void) {
  if (!is_open) return;
  is_open = 0;
  now = block_last;
  rateflow_tick(&encoder, now);
  send_frames();
}

/*
 * A sensor hears only after it has sent. So a request that follows a waiting reading says that the block's time has
 * passed, unless a later line has a sample of that block.
 */
static void end_block_for_requests(void) {
  if (request_count > 0) end_block();
  hear_requests();
}

/* These return the cause if the line is bad, and otherwise NULL. */
static const char *take_request(const char *hex) {
  const size_t digits = strlen(hex);
  if (digits % 2 != 0 || strspn(hex, "0123456789abcdefABCDEF") != digits) return "expected pairs of hexadecimal digits";
  for (size_t at = 0; at < digits; at += 2) {
    const char pair[3] = {hex[at], hex[at + 1], 0};
    requests[request_count].bytes[at / 2] = (uint8_t)strtoul(pair, NULL, 16);
  }
  requests[request_count++].length = digits / 2;
  if (!is_open || request_count == sizeof requests / sizeof *requests) end_block_for_requests();
  return NULL;
}

static int parse_decimal(const char *text, double *number) {
  char *end;
  *number = strtod(text, &end);
  return *end == 0 && strspn(text, "0123456789+-.eE") == strlen(text);
}

static const char *take_sample(const char *time_text, const char *reading_text) {
  double seconds, reading = 0;
  if (!parse_decimal(time_text, &seconds)) return "expected UNIX_SECONDS VALUE, down HEX or flush";
  if (reading_text && !parse_decimal(reading_text, &reading)) return "expected a decimal number as the value";
  /* Stored, so that no compiler fuses the product with the difference. */
  const volatile double time = seconds * HOST_PER_SECOND;
  const double nearest = rounded((time - HOST_ORIGIN) / HOST_PERIOD);
  const double steps = rounded(reading / HOST_STEP);
  if (!(nearest >= -MOST_SAMPLE && nearest < MOST_SAMPLE)) return "the time is too far from the codebook's";
  if (reading_text && !(steps - HOST_ZERO >= -MAX_VALUE && steps - HOST_ZERO <= MAX_VALUE))
    return "the value is not within 8388607 steps of the codebook's zero";
  const int32_t sample = (int32_t)nearest;
  if (sample > block_last || (sample == block_last && !reading_text)) end_block();
  hear_requests();
  if (!reading_text) return NULL;
  const rateflow_result result = rateflow_push(&encoder, sample, (int32_t)(uint32_t)(long long)steps);
  if (result == RATEFLOW_BAD_SAMPLE) return "its sample has passed: it has a reading already, or was sent";
  if (result != RATEFLOW_OK) return "the value is over 65535 steps from another of its block, which needs 32-bit readings";
  now = sample;
  block_last = sample + (RATEFLOW_WAIT - 1 - (sample % RATEFLOW_WAIT + RATEFLOW_WAIT) % RATEFLOW_WAIT);
  is_open = sample < block_last;
  send_frames();
  return NULL;
}

static const char *take_line(char *line) {
  const char *first = strtok(line, SPACE), *second = first ? strtok(NULL, SPACE) : NULL;
  if (!first) return NULL;
  if (second && strtok(NULL, SPACE)) return "expected at most two words";
  if (strcmp(first, "down") == 0) return take_request(second ? second : "");
  if (strcmp(first, "flush") != 0 || second) return take_sample(first, second);
  end_block_for_requests();
  is_open = 0;
  rateflow_flush(&encoder);
  send_frames();
  return NULL;
}

int main(void) {
  static char line[LONGEST_LINE + 1];
  int code = 0, next = 0;
  rateflow_start(&encoder);
  for (unsigned long number = 1; next != EOF; number++) {
    const char *fault = NULL;
    size_t length = 0;
    while ((next = getchar()) != EOF && next != '\n') {
      if (length == LONGEST_LINE) fault = "the line is too long";
      else if (iscntrl(next) && !isspace(next)) fault = "expected text";
      else line[length++] = (char)next;
    }
    line[length] = 0;
    if (!fault) fault = take_line(line);
    if (!fault) continue;
    fprintf(stderr, "line %lu: %s\n", number, fault);
    code = 2;
  }
  end_block_for_requests();
  if (!ferror(stdin) && !ferror(stdout)) return code;
  fputs("cannot read the input or write the output\n", stderr);
  return 1;
}
