// Reads pin A0 once a sample, and prints each frame in hexadecimal. Put your own clock, sensor and radio in their places.
#include <rateflow.h>

static rateflow_encoder encoder;

// The gateway places a frame by the time of its arrival, so this must follow real time: use a clock chip, GPS or the
// network's time. With a period of whole seconds, return rateflow_sample_at(unixSeconds).
static int32_t currentSample() {
  return (int32_t)(millis() / RATEFLOW_PERIOD_MILLISECONDS);
}

// Sends a frame, and returns the length of the downlink that followed it, or 0.
static size_t transmit(const uint8_t *frame, size_t length, uint8_t *downlink, size_t room) {
  for (size_t at = 0; at < length; at++) {
    Serial.print(frame[at] >> 4, HEX);
    Serial.print(frame[at] & 15, HEX);
  }
  Serial.println();
  (void)downlink, (void)room;
  return 0;
}

void setup() {
  Serial.begin(9600);
  rateflow_start(&encoder);
}

void loop() {
  static int32_t last = -1;
  const int32_t sample = currentSample();
  if (sample == last) return;
  last = sample;

  // A reading is a whole number of the codebook's steps.
  if (rateflow_push(&encoder, sample, analogRead(A0)) != RATEFLOW_OK) rateflow_tick(&encoder, sample);

  const uint8_t *frame;
  uint8_t downlink[RATEFLOW_LONGEST_REQUEST];
  size_t length = rateflow_poll(&encoder, &frame);
  if (length > 0) delay(RATEFLOW_DELAY_MILLISECONDS); // This sensor's turn to send.
  for (; length > 0; length = rateflow_poll(&encoder, &frame))
    rateflow_hear(&encoder, downlink, transmit(frame, length, downlink, sizeof downlink));
}
