// The shape of everything that the spec can say about iptables.

import type { Where } from "./conditions.ts";
import type { Field } from "./fields.ts";

export type { Where };

export const families = ["ipv4", "ipv6"] as const;
export const backends = ["nft", "legacy"] as const;
export const chains = ["PREROUTING", "INPUT", "FORWARD", "OUTPUT", "POSTROUTING"] as const;

export type Family = (typeof families)[number];
export type Backend = (typeof backends)[number];
export type Chain = (typeof chains)[number];
export type Table = "filter" | "nat" | "mangle" | "raw" | "security";
export type Version = `1.${number}.${number}`;

export type Protocol =
  "icmp" | "tcp" | "udp" | "dccp" | "esp" | "ah" | "icmpv6" | "ipcomp" | "sctp" | "mh" | "udplite";

/** A command, by its short option. `Dn` is `-D` with a rule number. */
export type Command =
  "A" | "C" | "D" | "Dn" | "I" | "R" | "L" | "S" | "F" | "Z" | "N" | "X" | "E" | "P";

export interface Keyword extends Where {
  /** Spellings; lists show the first. */
  readonly names: readonly string[];
  /** A few words, where the name does not say it all. */
  readonly summary?: string;
  /** Listed before the others. */
  readonly everyday?: true;
  /** Cannot be part of a comma list. */
  readonly alone?: true;
  /** Keywords that cannot be in the same list. */
  readonly notWith?: readonly string[];
  /** What `iptables -S` prints in its place. */
  readonly savedAs?: string;
}

/** A generator of values from the machine: `_comp_cmd_iptables__compgen_<name>`. */
export interface Source {
  readonly name: string;
  readonly args?: readonly string[];
  readonly family?: Family;
}

/** A validator, `_comp_cmd_iptables__is_<name>`, and its arguments. */
export type Check = readonly [name: string, ...args: (string | number)[]];

/** What an argument of iptables itself tells the parser about the line. */
export type Role =
  | "table"
  | "chain"
  | "new-chain"
  | "goto"
  | "rule"
  | "policy"
  | "counter"
  | "protocol"
  | "match"
  | "target";

/** A NAT address is in "nat", and shares its parts with "address" and "port". */
export type Pool =
  | "address"
  | "nat"
  | "port"
  | "interface"
  | "mark"
  | "mac"
  | "rate"
  | "prefix"
  | "comment"
  | "log-group"
  | "queue"
  | "estimator"
  | "recent-list"
  | "hash-table";

/**
 * What a target does with a packet, as a listing says it. A target without one lets it go on, and
 * may have altered it, its route or its tracking.
 */
export type Verdict =
  | "accepts"
  | "drops"
  | "rejects"
  | "returns"
  // A program then accepts or drops it.
  | "queues"
  // NAT: a new destination, this machine as the destination, a new source, a new network.
  | "forwards"
  | "redirects"
  | "masquerades"
  | "maps"
  // It goes on as it was.
  | "observes"
  // The same, but a list or a count that other rules read has changed.
  | "remembers"
  // It goes on, without a connection state.
  | "untracks"
  // It may meet any fate, or go on.
  | "varies";

/** A kind of argument. */
export interface Kind {
  readonly name: string;
  /** Completes the sentence "--option wants …". */
  readonly syntax: string;
  /** A valid value, for the tests and the reference. Defaults to the first keyword. */
  readonly example?: string | Readonly<Record<Family, string>>;
  readonly role?: Role;
  /** Its values depend on the table, which `-t` may name later on the line. */
  readonly byTable?: true;
  /** Which of the firewall's chains are values: any, those to jump to, or those not in use. */
  readonly wants?: "any" | "jump" | "unused";
  /** iptables silently drops what a text has beyond this many bytes. */
  readonly cutAt?: number;
  /** The same, where the nft back end does without the extension. */
  readonly nftCutAt?: number;
  /** What a value with a port needs. */
  readonly portNeeds?: Where & Pick<Option, "tolerates">;
  /** Its sources find every valid value. */
  readonly closed?: true;
  /** Kinds of the same pool offer the values that the firewall's rules give each other. */
  readonly pool?: Pool;
  readonly keywords?: readonly Keyword[];
  readonly sources?: readonly Source[];
  /** What is valid besides the keywords. Without it, a kind with keywords takes only those. */
  readonly check?: Check;
  readonly anyCase?: true;
  /** `iptables -S` never puts it in quotes, so a quote in it is part of the value. */
  readonly savedBare?: true;
  /**
   * What iptables also takes: the start of a keyword, such a start only if no other keyword has it,
   * or a word that starts like a keyword.
   */
  readonly loose?: "abbreviated" | "unambiguous" | "extended";
  /**
   * iptables passes over an empty value, item of a list or end of a range. With `last`, only over
   * the last item, and with `some`, only if another is not empty.
   */
  readonly skipsEmpty?: true | "last" | "some";
  /** A comma list. After one item, `usual` expects more and `rare` does not. */
  readonly list?: "usual" | "rare";
  /** How many items a list may have. */
  readonly most?: number;
  /** List items may repeat. */
  readonly repeats?: true;
  /** What separates the two ends of a range. */
  readonly range?: ":" | "-";
  /** iptables refuses a range whose second number is the lower: always, or from a release on. */
  readonly rising?: true | Version;
  /** The keywords are units, typed after a number. */
  readonly units?: true;
}

/** Another option of the same extension, with or without its value. */
export type Ref<Name extends string> = Name | `${Name}=${string}`;

export interface Option<Name extends string = string> extends Where {
  readonly summary: string;
  readonly aliases?: readonly string[];
  readonly takes?: Kind | readonly Kind[];
  /** Further arguments, taken unless the next word starts with `-` or `!`. */
  readonly mayTake?: Kind | readonly Kind[];
  /** What each argument is for, where there are several. */
  readonly argumentSummaries?: readonly string[];
  readonly negatable?: true;
  readonly repeatable?: true;
  readonly required?: true;
  /** Holds both ways. */
  readonly excludes?: readonly Ref<Name>[];
  /** Must be somewhere in the rule. */
  readonly needs?: readonly Ref<Name>[];
  /** Must come earlier. */
  readonly after?: readonly Ref<Name>[];
  /** With this option, unless it is negated, `chains` sets no limit. */
  readonly anyChainWith?: Name;
  /** Required once this value is chosen. */
  readonly requiredWith?: Ref<Name>;
  /** Negated, it excludes every other option. */
  readonly aloneWhenNegated?: true;
  /** This release takes all of a word such as `-ptcp` or `--protocol=tcp` for the value. */
  readonly misreadJoinedBy?: Version;
  /** These may be given again after this one. */
  readonly resets?: readonly Name[];
  /**
   * The field that it compares with its value, or several of which one must fit, or none if every
   * packet passes. Without this, it is not known which packets pass.
   */
  readonly tests?: readonly Field[];
  /** The command that this option selects. */
  readonly command?: Command;
  /** Deprecated: completes only when nothing else does. */
  readonly unlisted?: true;
  /** What iptables lets pass although the other fields rule it out, so that it is no error. */
  readonly tolerates?: readonly ("repeat" | "negation" | "exclusion" | "negated-protocol")[];
  /** `iptables -S` prints it, with the same value, exactly if it was given. */
  readonly savedAsGiven?: true;
  /** Values that `iptables -S` prints although the option was not given. */
  readonly savedDefaults?: readonly string[];
  /** Seldom wanted: once the line has a command, it is treated as unlisted. */
  readonly aside?: true;
  /** What `iptables -S` prints in its place: an option, and maybe its arguments. */
  readonly savedAs?: readonly string[];
}

export interface Definition<Name extends string = string> extends Where {
  readonly summary: string;
  readonly aliases?: readonly string[];
  readonly options?: { readonly [Key in Name]: Option<NoInfer<Name>> };
  /** Groups whose options exclude each other. */
  readonly exclusive?: readonly (readonly NoInfer<Name>[])[];
  /** At least one of these is required. */
  readonly needsOneOf?: readonly NoInfer<Name>[];
  /** Words that are no options, for programs. */
  readonly operand?: Kind;
  /** Listed before the others. */
  readonly everyday?: true;
  /** Part of iptables itself, not a file in the xtables folder. */
  readonly builtin?: true;
  /** The nft back end lets it pass where its conditions rule it out. */
  readonly lenient?: true;
  /** It needs an option that is for incoming packets only, or one for outgoing ones. */
  readonly oneWay?: true;
  readonly verdict?: Verdict;
  /** A match that also writes something down, which other rules may read. */
  readonly remembers?: true;
  /** The names of its code in the kernel, as in xt_NAME and CONFIG_..._NAME, besides its own. */
  readonly kernelNames?: readonly string[];
  /** Every kernel that has iptables has it. */
  readonly inEveryKernel?: true;
  /** From this release on, the nft back end needs no module for it. */
  readonly nftExpressionSince?: Version;
  /** Gone from current kernels: completes only when nothing else does. */
  readonly unlisted?: true;
}

/** A set of options: a match, a target or a program. */
export interface Unit extends Definition {
  readonly type: "match" | "target" | "program";
  readonly name: string;
}
