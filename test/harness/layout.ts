// Scripts that lay any distribution out as the tests expect it, which is as Debian does.

import { extensions, leftOutExtensions } from "../../src-gen/spec/index.ts";

/** Where a user's world keeps the machine's extensions that are not iptables' own. */
export const addOnsAside = "/opt/add-ons";

export const chooseBackend = (backend: string) => `
  mkdir -p /etc/alternatives
  for name in ip{,6}tables{,-save,-restore}; do
    program=\${name/tables/tables-${backend}}
    hash $program
    [[ /etc/alternatives/$name -ef \${BASH_CMDS[$program]} ]] ||
      ln -sf "\${BASH_CMDS[$program]}" /etc/alternatives/$name
  done
  ln -sf /etc/alternatives/ip{,6}tables{,-save,-restore} /usr/sbin`;

const ownExtensions = [...extensions.map(({ name }) => name), ...Object.keys(leftOutExtensions)];

/** Makes one folder below /usr/lib lead to the xtables folder, and takes the add-ons out of it. */
export const arrangeExtensions = `
  shopt -s nullglob
  found=(/usr/lib{64,/"$HOSTTYPE"-linux-*,/*-linux-*,,exec}/xtables/libxt_tcp.s[o])
  xtables=\${found%/*}
  if [[ $xtables != /usr/lib/*/xtables ]]; then
    mkdir /usr/lib/native
    ln -s "$xtables" /usr/lib/native/xtables
  fi
  for other in /usr/lib/*/xtables; do
    [[ $other -ef $xtables ]] || rm -r "$other"
  done

  mkdir -p ${addOnsAside}
  for file in "$xtables"/lib{xt,ipt,ip6t}_*.so; do
    name=\${file##*/lib*t_}
    if [[ " ${ownExtensions.join(" ")} " != *" \${name%.so} "* ]]; then
      cp "$file" ${addOnsAside}
      rm "$file"
    fi
  done`;
