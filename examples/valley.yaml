format: rateflow-project/1
name: LoRa stations in a valley

# Files, relative to this one. The sites and the readings are made up.
nodes: valley-nodes.csv
readings: valley-readings.csv
replayReadings: valley-later.csv

gateways: [farm, school] # any one of them will do
goal: max-lifetime

radio: valley-radio.json
pathLoss: 2.7 # the exponent; measure it on site
dutyCycle: 1%

battery: 1000mAh # of each node that has none in its file
voltage: 3V
idle: 20uA

step: 0.1 # readings come back within 0.05 °C
predict: true # each sensor predicts from its own past

frames: {wait: 2h}
