export { type Firmware, type FirmwareOptions, generateFirmware } from "./generate.ts";
