// Matches that count, limit or keep time.

import { integer, match, oneOf, words } from "../define.ts";
import {
  estimator,
  host,
  milliseconds,
  positiveU32,
  prefixLength,
  seconds,
  u16,
  u32,
  u64,
} from "../kinds.ts";
import type { Kind, Unit } from "../types.ts";

const perTime = "/second /minute /hour /day";

const rate: Kind = {
  name: "rate",
  pool: "rate",
  syntax: "a rate such as 5/minute",
  example: "5/minute",
  keywords: words(perTime),
  units: true,
  anyCase: true,
  check: ["rate"],
};

const packetOrByteRate: Kind = {
  ...rate,
  name: "hash-rate",
  syntax: "a rate such as 5/minute or 512kb/s",
  keywords: [
    ...words(perTime),
    ...words({ "b/s": "bytes", "kb/s": "kilobytes", "mb/s": "megabytes" }),
  ],
  check: ["rate", "bytes"],
};

const burst: Kind = {
  name: "burst",
  syntax: "a number of packets, or a size such as 64kb",
  example: "5",
  keywords: words({ kb: "kilobytes", mb: "megabytes" }),
  units: true,
  check: ["counter"],
};

const bandwidth: Kind = {
  name: "bandwidth",
  syntax: "a bandwidth such as 8mbit",
  example: "8mbit",
  keywords: words(`bit kbit mbit gbit tbit Kibit Mibit Gibit Tibit
    Bps KBps MBps GBps TBps KiBps MiBps GiBps TiBps`),
  units: true,
  anyCase: true,
  check: ["quantity"],
};

const hashMode: Kind = {
  name: "hash-mode",
  syntax: "a list of srcip, srcport, dstip, dstport",
  keywords: words({
    srcip: "each source address",
    srcport: "each source port",
    dstip: "each destination address",
    dstport: "each destination port",
  }),
  list: "usual",
  skipsEmpty: true,
};

const hashTable: Kind = {
  name: "hash-table",
  pool: "hash-table",
  savedBare: true,
  syntax: "a name for the table",
  example: "web",
  sources: [
    { name: "entries", args: ["/proc/net/ipt_hashlimit"], family: "ipv4" },
    { name: "entries", args: ["/proc/net/ip6t_hashlimit"], family: "ipv6" },
  ],
  check: ["length", 1],
};

const recentList: Kind = {
  name: "recent-list",
  pool: "recent-list",
  savedBare: true,
  syntax: "a name for the list",
  example: "seen",
  check: ["length", 1],
  sources: [{ name: "entries", args: ["/proc/net/xt_recent"] }],
};

const netmask: Kind = {
  name: "netmask",
  syntax: "a netmask, written as an address",
  example: { ipv4: "255.255.255.0", ipv6: "ffff:ffff::" },
  check: host.check,
};

const probability: Kind = {
  name: "probability",
  syntax: "a probability from 0 to 1",
  example: "0.5",
  check: ["probability"],
};
const date = (example: string): Kind => ({
  name: "date",
  syntax: "a date such as 2030-01-31T08:00",
  example,
  check: ["date"],
});
const daytime = (example: string): Kind => ({
  name: "time",
  syntax: "a time such as 08:00 or 08:00:30",
  example,
  check: ["time"],
});

const weekdays: Kind = {
  name: "weekdays",
  syntax: "a list of days such as Mon,Fri",
  keywords: words("Mon Tue Wed Thu Fri Sat Sun"),
  list: "usual",
  skipsEmpty: "last",
  check: ["weekday"],
};

const monthdays: Kind = {
  ...integer(0, 31),
  name: "monthdays",
  syntax: "a list of days from 1 to 31",
  list: "usual",
  skipsEmpty: true,
  check: ["monthday"],
};
const comparison = { negatable: true, tolerates: ["exclusion"] } as const;
const lookup = { excludes: ["--set", "--remove"] } as const;

export const rates: readonly Unit[] = [
  match("limit", {
    summary: "up to a rate",
    nftExpressionSince: "1.8.0",
    everyday: true,
    options: {
      "--limit": { takes: rate, savedDefaults: ["3/hour"], summary: "the average rate" },
      "--limit-burst": { takes: integer(0, 10000), summary: "how many may come at once" },
    },
  }),
  match("hashlimit", {
    summary: "a rate for each host or port",
    remembers: true,
    everyday: true,
    options: {
      "--hashlimit-upto": {
        aliases: ["--hashlimit"],
        takes: packetOrByteRate,
        negatable: true,
        summary: "at most this rate",
      },
      "--hashlimit-above": {
        takes: packetOrByteRate,
        negatable: true,
        summary: "more than this rate",
      },
      "--hashlimit-name": { takes: hashTable, required: true, summary: "the table's name" },
      "--hashlimit-burst": { takes: burst, summary: "how much may come at once" },
      "--hashlimit-mode": { takes: hashMode, summary: "what gets a rate of its own" },
      "--hashlimit-srcmask": { takes: prefixLength, summary: "group sources by prefix" },
      "--hashlimit-dstmask": { takes: prefixLength, summary: "group destinations by prefix" },
      "--hashlimit-htable-size": { takes: u32, summary: "the table's buckets" },
      "--hashlimit-htable-max": { takes: u32, summary: "the most entries" },
      "--hashlimit-htable-expire": { takes: milliseconds, summary: "when idle entries go" },
      "--hashlimit-htable-gcinterval": { takes: milliseconds, summary: "how often to clean up" },
      "--hashlimit-rate-match": { since: "1.6.2", summary: "measure the rate, do not limit it" },
      "--hashlimit-rate-interval": {
        takes: { ...seconds, name: "interval", check: ["counter"] },
        since: "1.6.2",
        summary: "the time to measure over",
      },
    },
    exclusive: [["--hashlimit-upto", "--hashlimit-above"]],
    needsOneOf: ["--hashlimit-upto", "--hashlimit-above"],
  }),
  match("quota", {
    summary: "until a number of bytes is used up",
    options: { "--quota": { takes: u64, negatable: true, required: true, summary: "the bytes" } },
  }),
  match("nfacct", {
    summary: "count in an accounting object",
    options: {
      "--nfacct-name": {
        takes: {
          name: "nfacct",
          syntax: "the name of an nfacct object",
          example: "web",
          sources: [{ name: "accounts" }],
          closed: true,
          check: ["length", 1],
        },
        required: true,
        summary: "the object",
      },
    },
  }),
  match("rateest", {
    summary: "compare the rates that RATEEST measures",
    options: {
      "--rateest1": {
        aliases: ["--rateest"],
        takes: estimator,
        required: true,
        summary: "the first estimator",
      },
      "--rateest2": { takes: estimator, summary: "the second estimator" },
      "--rateest-delta": { summary: "compare what is left of given rates" },
      "--rateest-bps1": { mayTake: bandwidth, summary: "the first bandwidth" },
      "--rateest-pps1": { mayTake: u32, summary: "the first packet rate" },
      "--rateest-bps2": {
        aliases: ["--rateest-bps"],
        mayTake: bandwidth,
        summary: "the bandwidth to compare with",
      },
      "--rateest-pps2": {
        aliases: ["--rateest-pps"],
        mayTake: u32,
        summary: "the packet rate to compare with",
      },
      "--rateest-lt": { ...comparison, summary: "the first is lower" },
      "--rateest-gt": { ...comparison, summary: "the first is higher" },
      "--rateest-eq": { ...comparison, summary: "both are equal" },
    },
    exclusive: [["--rateest-lt", "--rateest-gt", "--rateest-eq"]],
    needsOneOf: ["--rateest-lt", "--rateest-gt", "--rateest-eq"],
  }),
  match("recent", {
    summary: "keep and check a list of recent addresses",
    remembers: true,
    everyday: true,
    options: {
      "--rcheck": { negatable: true, summary: "the address is listed" },
      "--update": { negatable: true, summary: "it is listed; note the time" },
      "--set": { negatable: true, summary: "put the address on the list" },
      "--remove": { negatable: true, summary: "it is listed; take it off" },
      "--name": { takes: recentList, savedDefaults: ["DEFAULT"], summary: "the list" },
      "--seconds": { ...lookup, takes: positiveU32, summary: "seen within this time" },
      "--hitcount": { ...lookup, takes: u16, summary: "seen at least this often" },
      "--reap": { needs: ["--seconds"], summary: "drop older entries" },
      "--rttl": { ...lookup, summary: "seen with the same TTL" },
      "--rsource": { savedDefaults: [""], summary: "use the source address" },
      "--rdest": { summary: "use the destination address" },
      "--mask": {
        takes: netmask,
        savedDefaults: ["255.255.255.255", "ffff:ffff:ffff:ffff:ffff:ffff:ffff:ffff"],
        summary: "group addresses by netmask",
      },
    },
    exclusive: [["--set", "--rcheck", "--update", "--remove"]],
    needsOneOf: ["--rcheck", "--update", "--set", "--remove"],
  }),
  match("statistic", {
    summary: "a share of the packets",
    options: {
      "--mode": {
        takes: oneOf("statistic-mode", {
          random: "each packet by chance",
          nth: "one in a fixed number",
        }),
        required: true,
        summary: "by chance or by count",
      },
      "--probability": {
        takes: probability,
        negatable: true,
        needs: ["--mode=random"],
        requiredWith: "--mode=random",
        summary: "the chance",
      },
      "--every": {
        takes: { ...positiveU32, example: "5" },
        negatable: true,
        needs: ["--mode=nth", "--packet"],
        requiredWith: "--mode=nth",
        summary: "one packet in this many",
      },
      "--packet": {
        takes: u32,
        needs: ["--mode=nth", "--every"],
        requiredWith: "--mode=nth",
        summary: "which of them, from 0",
      },
    },
  }),
  match("time", {
    summary: "the date and time",
    options: {
      "--datestart": { takes: date("2030-01-01"), summary: "from this date" },
      "--datestop": { takes: date("2031-01-01"), summary: "until this date" },
      "--timestart": { takes: daytime("22:00"), summary: "from this time of day" },
      "--timestop": { takes: daytime("06:00"), summary: "until this time of day" },
      "--weekdays": { takes: weekdays, negatable: true, summary: "on these days of the week" },
      "--monthdays": { takes: monthdays, negatable: true, summary: "on these days of the month" },
      "--contiguous": {
        needs: ["--timestart", "--timestop"],
        summary: "a span past midnight counts as one",
      },
      "--kerneltz": { summary: "use the kernel's time zone, not UTC" },
      "--localtz": { unlisted: true, summary: "old name of --kerneltz" },
      "--utc": {
        unlisted: true,
        excludes: ["--kerneltz", "--localtz"],
        summary: "use UTC, the default",
      },
    },
  }),
];
