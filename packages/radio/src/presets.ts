import type { PathLoss, Radio } from "./radio.ts";

const frame154: Radio["frame"] = { payloadBytes: 116, overheadBytes: 17 };
const loss2400: PathLoss = { atOneMetre: 55, exponent: 2.4, shadowing: 4 };
const notes154 = [
  "Path loss: Castalia's defaults for 2.4 GHz, in WirelessChannel.ned.",
  "Assumed: full frames, with 6 bytes of PHY header and 11 of MAC header and checksum.",
];

/** Radios by name. Each one's `notes` give its sources and assumptions. */
export const radios: Readonly<Record<"cc2420" | "nrf52840" | "sx1276", Radio>> = {
  cc2420: {
    format: "rateflow-radio/1",
    name: "CC2420",
    notes: [
      "Powers and sensitivity: github.com/boulis/Castalia, Simulations/Parameters/Radio/CC2420.txt.",
      ...notes154,
    ],
    transmit: [
      { dBm: 0, milliwatts: 57.42 },
      { dBm: -1, milliwatts: 55.18 },
      { dBm: -3, milliwatts: 50.69 },
      { dBm: -5, milliwatts: 46.2 },
      { dBm: -7, milliwatts: 42.24 },
      { dBm: -10, milliwatts: 36.3 },
      { dBm: -15, milliwatts: 32.67 },
      { dBm: -25, milliwatts: 29.04 },
    ],
    receive: { milliwatts: 62 },
    modulation: { kind: "802.15.4", sensitivity: -95 },
    frame: frame154,
    pathLoss: loss2400,
  },
  nrf52840: {
    format: "rateflow-radio/1",
    name: "nRF52840",
    notes: [
      "Currents: Nordic's nRF52840 Product Specification, Current consumption, with DC/DC: 16.40, 6.40 and 3.83 mA sending, 6.53 mA receiving.",
      "Assumed: those currents are at 3 V, and the converter draws the same power at any voltage.",
      "Assumed: the Bluetooth currents at 8 and -40 dBm hold for 802.15.4, as the one at 0 dBm does.",
      "Assumed: a sensitivity of -100 dBm.",
      ...notes154,
    ],
    transmit: [
      { dBm: 8, milliwatts: 49.2 },
      { dBm: 0, milliwatts: 19.2 },
      { dBm: -40, milliwatts: 11.49 },
    ],
    receive: { milliwatts: 19.59 },
    modulation: { kind: "802.15.4", sensitivity: -100 },
    frame: frame154,
    pathLoss: loss2400,
  },
  sx1276: {
    format: "rateflow-radio/1",
    name: "SX1276",
    notes: [
      "Currents: Semtech's SX1276 data sheet, IDDT on the RFO pin and IDDR with LnaBoost, at second hand from drivers that quote it. Boards wired to PA_BOOST draw more.",
      "Sensitivities: that data sheet's RFS_L125_HF, also at second hand.",
      "Payloads: EU868's limits of 230, 123 and 59 bytes, from github.com/signetlabdei/lorawan, less 8 of frame header.",
      "Assumed: 3.3 V, and 13 bytes of overhead in all, as in LoRaWAN.",
      "Path loss: the fit to measurements in Oulu, 128.95 dB at 1 km, from github.com/inet-framework/inet, LoRaPathLossOulu.ned.",
      "Assumed: that fit holds between any two nodes, with no antenna gain.",
    ],
    voltage: 3.3,
    transmit: [
      { dBm: 13, milliamps: 29 },
      { dBm: 7, milliamps: 20 },
    ],
    receive: { milliamps: 11.5 },
    modulation: {
      kind: "lora",
      kilohertz: 125,
      spreadingFactors: [
        { factor: 7, sensitivity: -123 },
        { factor: 8, sensitivity: -126 },
        { factor: 9, sensitivity: -129, payloadBytes: 115 },
        { factor: 10, sensitivity: -132, payloadBytes: 51 },
        { factor: 11, sensitivity: -133, payloadBytes: 51 },
        { factor: 12, sensitivity: -136, payloadBytes: 51 },
      ],
    },
    frame: { payloadBytes: 222, overheadBytes: 13 },
    pathLoss: { atOneMetre: 59.35, exponent: 2.32, shadowing: 7.8 },
  },
};
