// What the trace knows of a packet. An option names the field that it compares in its `tests`.

/** engine/machine/packets/values.awk has a reader for each. */
type FieldType =
  | "address"
  | "address-type"
  // Set or not: the option takes no value.
  | "flag"
  | "icmp"
  | "link"
  // N or N:M. A target that alters a packet may change it.
  | "number"
  | "port"
  | "protocol"
  | "state"
  | "tcp-flags";

/** "original" is the connection's first packet, before NAT. */
export const fields = {
  "source-address": "address",
  "source-port": "port",
  "source-type": "address-type",
  "destination-address": "address",
  "destination-port": "port",
  "destination-type": "address-type",
  "original-source-address": "address",
  "original-source-port": "port",
  "original-destination-address": "address",
  "original-destination-port": "port",
  "in-link": "link",
  "out-link": "link",
  protocol: "protocol",
  state: "state",
  "tcp-flags": "tcp-flags",
  icmp: "icmp",
  fragment: "flag",
  length: "number",
  "hop-limit": "number",
} as const satisfies Record<string, FieldType>;

export type Field = keyof typeof fields;
