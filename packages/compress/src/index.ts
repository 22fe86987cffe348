export type { Agreement, Predictor, Tails } from "./code-parameters.ts";
export { type DecodedBlock, type DecodeOptions, decodeBlock } from "./decode.ts";
export { type EncodedBlock, type EncodeOptions, encodeBlock } from "./encode.ts";
export type { Guess } from "./likelihood.ts";
export { type Parcel, type Piece, packParcel, StreamError, salvageParcels, unpackParcels } from "./parcel.ts";
export { residualsOf } from "./prediction.ts";
