// Where iptables and the spec differ on purpose. Each pattern matches a contradiction.

export const exceptions: readonly (readonly [pattern: RegExp, reason: string])[] = [
  [
    /-(D FORWARD 1|-(delete-|new-|rename-)chain|-flush|-list|-policy|-zero).* --match limit: accepted/,
    "a command without a rule ignores a match",
  ],
  [/! --(ipv[46]|modprobe|wait).*: accepted/, "these options ignore a !"],
  [
    /(--(ipv[46]|modprobe|table|wait|wait-interval))( \S+)? \1\b.*: accepted/,
    "the last of two wins",
  ],
  [/-j SET .*(! |(--\S+) (2 )?\2).*: accepted/, "SET ignores a ! and a repeated flag"],
  [/-m set (--\S+) \1 .*: accepted/, "set ignores a repeated flag"],
  [
    /-nft .*-j TRACE: accepted/,
    "only the nft back end takes TRACE outside raw, where it misses the packet's start",
  ],
  [/-m policy .*--pol none.*: accepted/, "without a policy, its elements are ignored"],
  [/-m rateest --rateest-(lt|gt) --rateest-(gt|eq) .*: accepted/, "the last comparison wins"],
  [/--set-mss \d+ --clamp-mss-to-pmtu: accepted/, "the last of the two wins"],
  [
    /--hmark-\S+ \S+ --hmark-tuple .*: accepted/,
    "the tuple overwrites a mask before it, and refuses one after it",
  ],
  [/--object-pinned \S+: refused: .*failed to get bpf object/, "the tests pin no BPF program"],
  [/--hashlimit-burst 1mb .*\/minute: refused/, "a size in megabytes needs a rate in bytes"],
];

export const unexplained = (found: string[]) =>
  found.filter((line) => !exceptions.some(([pattern]) => pattern.test(line)));
