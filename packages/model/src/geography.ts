// The entry `@rateflow/model/geography`: where a problem's nodes lie on Earth, and how far apart.
export { cutOffSources, describeGap } from "./out-of-range.ts";
export {
  degreesAt,
  degreesOf,
  distancesAmong,
  givenUnitsPerUnit,
  lengthText,
  type PlanePoint,
  pointAt,
} from "./plane.ts";
export { centreOf, type Degrees, EARTH_RADIUS, seenFrom } from "./sphere.ts";
