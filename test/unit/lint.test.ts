import { expect, test } from "vitest";
import { lint, rules } from "../../src-gen/lint/rules.ts";

const inFunction = (body: string, name = "_comp_cmd_iptables__x") =>
  `${name}()\n{\n    ${body}\n}\n`;
const inGenerator = (body: string) => inFunction(body, "_comp_cmd_iptables__compgen_results");
const atTop = (line: string) => `# one\n# two\n${line}\n`;

// Each rule with code that breaks it on line 3, and the same code put right.
const cases: Record<string, [bad: string, good: string]> = {
  "function-name": [atTop("helper() { :; }"), atTop("_comp_cmd_iptables__helper() { :; }")],
  "global-name": [atTop("cache=1"), atTop("_comp_cmd_iptables__cache=1")],
  "mutable-name": [
    inFunction("_comp_cmd_iptables__cache=1"),
    inFunction("_comp_cmd_iptables__mut_cache=1"),
  ],
  "user-state": [inFunction("COMP_WORDBREAKS+=,"), inFunction("x=$COMP_WORDBREAKS")],
  "xfunc-since": [
    atTop("_comp_xfunc_iptables_compgen_x() { :; }"),
    "# @since 1.0\n_comp_xfunc_iptables_compgen_x() { :; }\n",
  ],
  "generator-local": [inGenerator("local name"), inGenerator("local _name")],
  "generator-compreply": [inGenerator("COMPREPLY+=(a)"), inGenerator("_comp_compgen_set a")],
  "old-api": [inFunction("_init_completion"), inFunction("_comp_initialize")],
  "word-list": [inFunction('_comp_compgen -- -W "$x"'), inFunction("_comp_compgen -- -W '$x'")],
  eval: [inFunction('eval "$x"'), inFunction('# eval: ours\n    eval "$x"')],
  "complete-filenames": [atTop("complete -o filenames -F f x"), atTop("complete -F f x")],
  "bare-command": [inFunction("x=$(a | sed p)"), inFunction("x=$(a | command sed p) y='sed p'")],
  "posix-sed": [inFunction("command sed -E p"), inFunction("command sed -n p")],
  "use-printf": [inFunction("echo x"), inFunction("printf echo")],
  "double-brackets": [inFunction("[ x ]"), inFunction("[[ x ]]")],
  "plain-test": [inFunction("[[ a && -z $x ]]"), inFunction("[[ a && ! $x ]]")],
  "unset-flag": [inFunction("unset x"), inFunction("unset -v x")],
  backquotes: [inFunction("x=`a`"), inFunction("x=$(a) # `a`")],
  "function-keyword": [
    atTop("function _comp_cmd_iptables { :; }"),
    atTop("_comp_cmd_iptables() { :; }"),
  ],
  extglob: [inFunction("case x in @(a|b)) ;; esac"), inFunction("[[ x == @(a|b) ]]")],
  "quoted-replacement": [inFunction("x=${x/a/$b}"), inFunction('x=${x/a/"$b"}')],
  "process-substitution": [inFunction("read -r x < <(a)"), inFunction("x=$(a)")],
  "bash42-nameref": [inFunction("local -n x=y"), inFunction("local -a x=(-n)")],
  "bash42-transform": [inFunction("x=${y@Q}"), inFunction("x=${y[@]}")],
  "bash42-element-test": [inFunction("[[ -v x[1] ]]"), inFunction("[[ ${x[1]+set} ]]")],
  "bash42-last-element": [inFunction("x[-1]=a"), inFunction("y=${x[-1]}")],
  "bash42-builtin": [inFunction("mapfile -td , x"), inFunction("mapfile -t x")],
  "line-length": [
    atTop(`: ${"x".repeat(78)}`),
    inFunction(`: ${"x".repeat(78)}`, "_comp_cmd_iptables__section"),
  ],
};

test.each([...Object.keys(rules), "line-length"])("%s fires, and only on wrong code", (rule) => {
  const [bad, good] = cases[rule];
  expect(lint(bad).map(({ line, rule }) => ({ line, rule }))).toEqual([{ line: 3, rule }]);
  expect(lint(good)).toEqual([]);
});
