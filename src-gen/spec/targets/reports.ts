// Targets that log, measure or signal.

import { integer, numbered, oneOf, target, words } from "../define.ts";
import { estimator, milliseconds, seconds, u16, u32, u64 } from "../kinds.ts";
import type { Kind, Option, Unit } from "../types.ts";

const logLevel: Kind = {
  name: "log-level",
  syntax: "a syslog level such as warning, or 0 to 7",
  keywords: numbered({
    "emerg|panic": [0, "the system is unusable"],
    alert: [1, "needs action now"],
    crit: [2, "a grave fault"],
    error: [3, "a fault"],
    warning: [4, "the default"],
    notice: [5, "worth a look"],
    info: [6, "routine"],
    debug: [7, "the least urgent"],
  }),
  check: ["integer", 0, 7],
};

const logGroup: Kind = {
  ...u16,
  name: "log-group",
  pool: "log-group",
  syntax: "a group number up to 65535",
  sources: [{ name: "listeners", args: ["/proc/net/netfilter/nfnetlink_log"] }],
};

const duration = (example: string): Kind => ({
  name: "duration",
  syntax: "a time such as 250ms",
  example,
  keywords: words({
    "s|sec|secs": "seconds",
    "ms|msec|msecs": "milliseconds",
    "us|usec|usecs": "microseconds",
  }),
  units: true,
  anyCase: true,
  check: ["quantity"],
});

const logPrefix = (name: string, cutAt: number, nftCutAt?: number): Kind => ({
  name,
  cutAt,
  nftCutAt,
  pool: "prefix",
  syntax: "a text that is not empty",
  example: "note",
  check: ["length", 1],
});

const prefix = (name: string, cutAt: number, nftCutAt?: number): Option<never> => ({
  takes: logPrefix(name, cutAt, nftCutAt),
  summary: "a text to start each entry with",
});

export const reports: readonly Unit[] = [
  target("LOG", {
    summary: "write to the kernel log",
    verdict: "observes",
    everyday: true,
    options: {
      "--log-level": { takes: logLevel, summary: "the entry's severity" },
      "--log-prefix": prefix("log-prefix", 29),
      "--log-tcp-sequence": { summary: "include TCP sequence numbers" },
      "--log-tcp-options": { summary: "include TCP options" },
      "--log-ip-options": { summary: "include IP options" },
      "--log-uid": { summary: "include the sending user" },
      "--log-macdecode": { summary: "spell out the Ethernet header" },
    },
  }),
  target("NFLOG", {
    summary: "pass to a logging daemon",
    verdict: "observes",
    nftExpressionSince: "1.8.8",
    options: {
      "--nflog-group": { takes: logGroup, summary: "the group it listens on" },
      "--nflog-prefix": prefix("nflog-prefix", 63, 127),
      "--nflog-size": { takes: u32, since: "1.6.1", summary: "how many bytes to pass" },
      "--nflog-range": {
        takes: u32,
        unlisted: true,
        excludes: ["--nflog-size"],
        summary: "has no effect",
      },
      "--nflog-threshold": { takes: u16, summary: "how many packets to batch" },
    },
  }),
  target("ULOG", {
    summary: "pass to ulogd (before Linux 3.17)",
    verdict: "observes",
    family: "ipv4",
    unlisted: true,
    options: {
      "--ulog-nlgroup": { takes: integer(1, 32), summary: "the group it listens on" },
      "--ulog-prefix": prefix("ulog-prefix", 31),
      "--ulog-cprange": { takes: u64, summary: "how many bytes to pass" },
      "--ulog-qthreshold": { takes: integer(1, 50), summary: "how many packets to batch" },
    },
  }),
  target("AUDIT", {
    summary: "write an audit record",
    verdict: "observes",
    options: {
      "--type": {
        takes: oneOf("audit-type", "accept drop reject", { anyCase: true }),
        required: true,
        summary: "the verdict to record",
      },
    },
  }),
  target("TRACE", {
    summary: "log each rule that the packet meets",
    verdict: "observes",
    lenient: true,
    nftExpressionSince: "1.8.0",
    tables: ["raw"],
  }),
  target("IDLETIMER", {
    summary: "signal when no packet came for a while",
    verdict: "observes",
    options: {
      "--timeout": { takes: seconds, required: true, summary: "how long" },
      "--label": {
        takes: {
          name: "timer",
          syntax: "a name for the timer",
          example: "idle",
          savedBare: true,
          check: ["length", 1],
        },
        required: true,
        summary: "the timer's name",
      },
      "--alarm": { since: "1.8.5", summary: "also wake a suspended machine" },
    },
  }),
  target("LED", {
    summary: "blink an LED",
    verdict: "observes",
    options: {
      "--led-trigger-id": {
        takes: {
          name: "trigger",
          syntax: "a name of up to 16 characters",
          example: "ssh",
          check: ["length", 0, 16],
        },
        required: true,
        summary: "the trigger's name",
      },
      "--led-delay": {
        takes: oneOf(
          "led-delay",
          { inf: "for ever" },
          {
            syntax: "milliseconds, or inf",
            example: "100",
            anyCase: true,
            loose: "extended",
            check: milliseconds.check,
          },
        ),
        summary: "how long it stays on",
      },
      "--led-always-blink": { summary: "blink even while it is on" },
    },
  }),
  target("RATEEST", {
    summary: "measure the rate, for the rateest match",
    verdict: "remembers",
    options: {
      "--rateest-name": { takes: estimator, required: true, summary: "the estimator's name" },
      "--rateest-interval": {
        takes: duration("250ms"),
        required: true,
        summary: "how often to measure",
      },
      "--rateest-ewmalog": {
        takes: duration("4s"),
        required: true,
        summary: "the time to average over",
      },
    },
  }),
];
