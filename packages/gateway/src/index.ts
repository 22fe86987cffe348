export { type Message, UPLINK_TOPICS } from "./messages.ts";
export {
  type AcceptedFrame,
  type Delivery,
  Receiver,
  type ReceiverOptions,
  type ReceiverStatus,
  type SavedReceiver,
  type SensorStatus,
} from "./receiver.ts";
