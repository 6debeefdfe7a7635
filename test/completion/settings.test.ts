import { describe, expect, test } from "vitest";
import { keys } from "../harness/bash.ts";
import { expectOffers, useBash, useWorld } from "../harness/fixtures.ts";
import { smallSite } from "../harness/sites.ts";

const prefix = "BASH_COMPLETION_CMD_IPTABLES_";
const input = "iptables -A INPUT";
const world = useWorld(`${smallSite}
  echo 'lab 10.20.0.0' >/etc/networks
  echo 203.0.113.9 >/tmp/ips
  echo 02:00:00:CC:00:09 >/tmp/macs
  printf 'S4:64:1:60:M*:\\tPlan9:4::Plan 9\\n' >/tmp/pf.os`);
const bash = useBash(world);

async function withSettings(assignments: string, check: () => Promise<void>) {
  await bash.set(assignments);
  try {
    await check();
  } finally {
    await bash.set(`unset -v ${assignments.replace(/=('[^']*'|\S*)/g, "")}`);
  }
}

describe.each([
  [
    "OPT_STYLE",
    "_IPT_OPT_STYLE",
    "short",
    "long",
    `${input} -p tcp -`,
    { has: "-j --syn", lacks: "--jump -p" },
    { has: "--jump", lacks: "-j" },
  ],
  [
    "OPTS_ON_START",
    "_IPT_OPTS_ON_START",
    "actions",
    "all",
    "iptables ",
    { has: "--append --goto --wait", lacks: "--source !" },
    { has: "--source" },
  ],
  [
    "IP_LOCAL",
    "_IPT_COMP_IP_LOCAL",
    "",
    "1",
    `${input} -s `,
    { has: "10.20.0.0/16", lacks: "192.0.2.1" },
    { has: "192.0.2.1" },
  ],
  [
    "NETWORKS",
    "_IPT_COMP_NETWORKS",
    "",
    "1",
    `${input} -s `,
    { has: "192.0.2.1", lacks: "10.20.0.0/16" },
    { has: "10.20.0.0/16" },
  ],
  ["IPLIST_FILE", "_IPT_IPLIST_FILE", "/tmp/ips", "", `${input} -s 203`, "203.0.113.9", ""],
  [
    "MACLIST_FILE",
    "_IPT_MACLIST_FILE",
    "/tmp/macs",
    "",
    `${input} -m mac --mac-source 02:00:00:c`,
    "CC:00:09",
    "",
  ],
  [
    "MAC_MODE",
    "_IPT_MAC_COMPL_MODE",
    "off",
    "system",
    `${input} -m mac --mac-source 02:00:00:aa:bb:`,
    "",
    "01",
  ],
  ["OSF_PF_OS", "_IPT_OSF_PF_OS", "/tmp/pf.os", "", `${input} -m osf --genre P`, "Plan9", ""],
  [
    "VALIDATE_INPUT",
    "_IPT_VALIDATE_INPUT",
    "1",
    "",
    `${input} -p tcp --dport 70000 --j`,
    "",
    "--jump",
  ],
])("%s", (name, oldName, value, otherValue, typed, withValue, withOther) => {
  test.each([
    [`${prefix}${name}=${value}`, withValue],
    [`${oldName}=${value}`, withValue],
    [`${oldName}=${value} ${prefix}${name}=${otherValue}`, withOther],
  ])("%s", (assignments, wanted) =>
    withSettings(assignments, async () => expectOffers(await bash.offers(typed), wanted)),
  );
});

test.each([
  ["OPT_STYLE=short", "iptables --", { has: "--append", lacks: "-A" }],
  ["OPTS_ON_START=actions", "iptables --sou", "--source"],
  ["OPTS_ON_START=actions", "iptables -v ", { has: "--source" }],
  [
    `MAC_MODE=file ${prefix}MACLIST_FILE=/tmp/macs`,
    `${input} -m mac --mac-source `,
    "02:00:00:CC:00:09",
  ],
  [
    `MAC_MODE=system ${prefix}MACLIST_FILE=/tmp/macs`,
    `${input} -m mac --mac-source 02:00:00:c`,
    "",
  ],
  ["HIDE='LED, limit ULOG'", `${input} -m li`, ""],
  ["HIDE='LED, limit ULOG'", `${input} -j `, { has: "LOG", lacks: "LED" }],
  ["HIDE=recent", `${input} -m re`, "realm"],
])("%s: %s", (assignment, typed, wanted) =>
  withSettings(prefix + assignment, async () => expectOffers(await bash.offers(typed), wanted)),
);

test.each([`${prefix}DEBUG`, "_DEBUG_NF_COMPLETION", "BASH_COMPLETION_DEBUG"])(
  "%s shows the context and the reason",
  (name) =>
    withSettings(`${name}=1 ${prefix}IPLIST_FILE=/tmp/absent`, async () => {
      await bash.reset();
      const { terminal } = bash;
      terminal.send("iptables -t nat -A OUTPUT -p udp -m iprange --src-range \t");
      await terminal.until("the last message", () =>
        terminal.lines().some((line) => line.includes("has nothing")),
      );
      const shown = terminal.lines().join("\n");
      expect(shown).toMatch(
        /table=nat chain=OUTPUT proto=udp.*\n.*slot=address-range of --src-range/,
      );
      expect(shown).toContain("/tmp/absent is not a readable file");
      terminal.send(`${keys.clear}\r`);
      await bash.nextPrompt(terminal.marks);
    }),
);

describe("a list file, however it was saved", () => {
  const text =
    "Hosts of the lab\n# Büro 上 10.9.9.9\n\n  203.0.113.9 # office\n\t203.0.113.64/26\t# net\n203.0.113.300\n203.0.113.7x\n2001:db8:5::a\n203.0.113.200";
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");
  test.each([
    ["UTF-8", Buffer.from(`${text}\n`)],
    ["no last newline", Buffer.from(text)],
    [
      "a byte-order mark before the first address",
      Buffer.from(`\ufeff${text.slice(text.indexOf("203"))}`),
    ],
    ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["CR", Buffer.from(text.replaceAll("\n", "\r"))],
    ["UTF-16LE", utf16],
    ["UTF-16BE", Buffer.from(utf16).swap16()],
    ["UTF-16 without a mark", Buffer.from(text.replace("上", ""), "utf16le")],
    ["Latin-1", Buffer.from(text.replace("上", ""), "latin1")],
    ["upper case", Buffer.from(text.toUpperCase())],
  ])("%s", (_, content) => {
    world.write("/tmp/list", content);
    return withSettings(
      `${prefix}IPLIST_FILE=/tmp/list ${prefix}IP_LOCAL= ${prefix}NETWORKS=`,
      async () => {
        expectOffers(
          await bash.offers(`${input} -s `),
          "203.0.113.9 203.0.113.64/26 203.0.113.200 localhost",
        );
        expectOffers(
          await bash.offers("ip6tables -A INPUT -m iprange --dst-range "),
          "2001:db8:5::a",
        );
      },
    );
  });

  test("100,000 lines complete, and a file over the limit is skipped", () => {
    const lines = Array.from(
      { length: 100_000 },
      (_, i) => `10.${i >> 16}.${(i >> 8) & 255}.${i & 255}\n`,
    ).join("");
    return withSettings(`${prefix}IPLIST_FILE=/tmp/list`, async () => {
      world.write("/tmp/list", lines);
      expectOffers(await bash.offers(`${input} -s 10.1.134.159`), "10.1.134.159");
      world.write("/tmp/list", lines + "#".repeat(16 << 20));
      expectOffers(await bash.offers(`${input} -s 10.1.134.159`), "");
    });
  });

  test("a pipe is not opened", async () => {
    await world.run("mkfifo /tmp/fifo");
    await withSettings(`${prefix}IPLIST_FILE=/tmp/fifo`, async () =>
      expectOffers(await bash.offers(`${input} -s 192.0.2.1`), "192.0.2.1"),
    );
  });
});
