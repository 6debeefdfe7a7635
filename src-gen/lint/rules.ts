// bash-completion's conventions, and the limits of bash 4.2.

import { type Node, type Visit, visits } from "./tree.ts";

interface Rule {
  readonly message: string;
  readonly isBroken: (visit: Visit) => boolean;
}

const isCall = ({ node, text }: Visit, name: RegExp): boolean =>
  node.Type === "CallExpr" && name.test(text(node.Args?.[0]));

/** A simple command's or a declaration's words, with a space between them. */
const wordsOf = ({ node, text }: Visit): string =>
  [node.Variant ?? [], node.Args ?? []].flat().map(text).join(" ");

const isLocal = (visit: Visit): boolean =>
  visit.node.Type === "DeclClause" &&
  /^(local|declare)(?! -\w*[gF])/.test(wordsOf(visit)) &&
  visit.within !== "";

function assignedNames({ node, text }: Visit): string[] {
  const assignments: readonly Node[] =
    (node.Type === "DeclClause" ? node.Args : node.Assigns) ?? [];
  return assignments.map(({ Name }) => text(Name)).filter(Boolean);
}

/** The generators that fill an array of their caller's choice. The others use our emitters. */
const isGenerator = (name: string): boolean => /^_comp_xfunc_|__compgen_results$/.test(name);
const isTest = ({ node, text }: Visit, form: RegExp): boolean =>
  node.Type === "UnaryTest" && form.test(text(node));

export const rules: Readonly<Record<string, Rule>> = {
  "function-name": {
    message: "name a function _comp_cmd_iptables__NAME or _comp_xfunc_iptables_compgen_NAME",
    isBroken: ({ node, text }) =>
      node.Type === "FuncDecl" &&
      !/^(_comp_cmd_iptables(__[a-z0-9_]+)?|_comp_xfunc_iptables_compgen_[a-z_]+)$/.test(
        text(node.Name),
      ),
  },
  "global-name": {
    message: "name a global variable _comp_cmd_iptables__NAME",
    isBroken: (visit) =>
      (visit.within === "" || /^declare -\w*g/.test(wordsOf(visit))) &&
      assignedNames(visit).some((name) => !name.startsWith("_comp_cmd_iptables__")),
  },
  "mutable-name": {
    message: "a global variable that a function changes needs _mut_ in its name",
    isBroken: (visit) =>
      visit.within !== "" &&
      assignedNames(visit).some((name) => /^_comp_cmd_(?!.*_mut_)/.test(name)),
  },
  "user-state": {
    message: "a setting, COMP_WORDBREAKS and PATH are only read",
    isBroken: (visit) =>
      assignedNames(visit).some((name) =>
        /^(BASH_COMPLETION_|_IPT_|COMP_WORDBREAKS$|PATH$)/.test(name),
      ),
  },
  "xfunc-since": {
    message: "an xfunc needs a @since comment",
    isBroken: ({ node, text }) =>
      node.Cmd?.Type === "FuncDecl" &&
      text(node.Cmd.Name).startsWith("_comp_xfunc_") &&
      !node.Comments?.some((comment) => text(comment).includes("@since ")),
  },
  "generator-local": {
    message: "an exported generator's locals start with _",
    isBroken: (visit) =>
      isGenerator(visit.within) &&
      isLocal(visit) &&
      assignedNames(visit).some((name) => !/^(_|IFS$)/.test(name)),
  },
  "generator-compreply": {
    message: "a generator leaves COMPREPLY to _comp_compgen",
    isBroken: (visit) =>
      visit.within.includes("_compgen_") &&
      [...assignedNames(visit), visit.text(visit.node.Param)].includes("COMPREPLY"),
  },
  "old-api": {
    message: "use the API of bash-completion 2.12",
    isBroken: (visit) =>
      isCall(visit, /^_(init_completion|filedir|get_comp_words_by_ref|parse_help|xfunc)$/),
  },
  "word-list": {
    message: "compgen -W would expand the words",
    isBroken: (visit) => isCall(visit, /compgen$/) && / -W ("[^"]*\$|\$)/.test(wordsOf(visit)),
  },
  eval: {
    message: "eval only what this file wrote, and say so in a comment that starts with 'eval:'",
    isBroken: (visit) =>
      isCall(visit, /^eval$/) &&
      !visit.parents.some(({ Comments }) =>
        Comments?.some((comment) => /^# eval: /.test(visit.text(comment))),
      ),
  },
  "complete-filenames": {
    message: "use compopt -o filenames where it is needed",
    isBroken: (visit) => isCall(visit, /^complete$/) && / -o filenames/.test(wordsOf(visit)),
  },
  "bare-command": {
    message: "an alias could replace this; start it with command or exec",
    isBroken: (visit) => isCall(visit, /^(awk|cat|cd|grep|iconv|ip|ls|sed|tail|tr|wc)$/),
  },
  "posix-sed": {
    message: "use POSIX sed",
    isBroken: (visit) =>
      visit.node.Type === "CallExpr" && /\bsed .*(-[a-z]*[rE]\b|\\[?+|])/.test(wordsOf(visit)),
  },
  "use-printf": { message: "use printf", isBroken: (visit) => isCall(visit, /^echo$/) },
  "double-brackets": { message: "use [[ ]]", isBroken: (visit) => isCall(visit, /^(\[|test)$/) },
  "plain-test": {
    message: "use [[ $x ]] or [[ ! $x ]]",
    isBroken: (visit) => isTest(visit, /^-[nz] /),
  },
  "unset-flag": {
    message: "use unset -v or -f",
    isBroken: (visit) => isCall(visit, /^unset$/) && !/^unset -[vf]/.test(wordsOf(visit)),
  },
  backquotes: { message: "use $( )", isBroken: ({ node }) => node.Backquotes === true },
  "function-keyword": {
    message: "define a function as name()",
    isBroken: ({ node }) => node.RsrvWord === true,
  },
  extglob: {
    message: "extglob may be off, so use it only within [[ ]]",
    isBroken: ({ node, parents }) =>
      node.Type === "ExtGlob" && !parents.some(({ Type }) => Type === "TestClause"),
  },
  "quoted-replacement": {
    message: "quote a variable in a replacement, or bash 5.2 reads its & and \\",
    isBroken: ({ node }) =>
      node.Repl?.With?.Parts?.some(({ Type }) => Type === "ParamExp") ?? false,
  },
  "process-substitution": {
    message: "posix mode has no process substitution",
    isBroken: ({ node }) => node.Type === "ProcSubst",
  },
  "bash42-nameref": {
    message: "bash 4.2 has no namerefs and no 'local -'",
    isBroken: (visit) => visit.node.Type === "DeclClause" && /^\w+ -(\w*n|$)/.test(wordsOf(visit)),
  },
  "bash42-transform": {
    message: "bash 4.2 has no ${x@Q}",
    isBroken: ({ node, text }) =>
      node.Type === "ParamExp" && /^\$\{\w+(\[[^\]]*\])?@[A-Za-z]\}$/.test(text(node)),
  },
  "bash42-element-test": {
    message: "bash 4.2 has no -v for an element",
    isBroken: (visit) => isTest(visit, /^-v .*\[/),
  },
  "bash42-last-element": {
    message: "bash 4.2 cannot assign to a negative index",
    isBroken: ({ node, text }) =>
      node.Assigns?.some((assignment) => /^\w+\[-/.test(text(assignment))) ?? false,
  },
  "bash42-builtin": {
    message: "bash 4.2 lacks this option",
    isBroken: (visit) =>
      visit.node.Type === "CallExpr" &&
      /^((mapfile|readarray) .*-\w*d|wait -\w*[np]|compgen .*-V)/.test(wordsOf(visit)),
  },
};

export interface Finding {
  readonly line: number;
  readonly rule: string;
  readonly message: string;
}

/** Lines over 79 columns, outside the catalog, which has a row on each line. */
function longLines(source: string, all: readonly Visit[]): Finding[] {
  const catalog = all.find(
    ({ node, text }) =>
      node.Type === "FuncDecl" && text(node.Name) === "_comp_cmd_iptables__section",
  )?.node;
  return source.split("\n").flatMap((text, index) => {
    const line = index + 1;
    const isRow = catalog && line > catalog.Pos.Line && line < catalog.End.Line;
    return text.length > 79 && !isRow
      ? [{ line, rule: "line-length", message: "wrap lines at 79 columns" }]
      : [];
  });
}

export function lint(source: string): Finding[] {
  const all = [...visits(source)];
  const broken = all.flatMap((visit) =>
    Object.entries(rules)
      .filter(([, rule]) => rule.isBroken(visit))
      .map(([rule, { message }]) => ({ line: visit.node.Pos.Line, rule, message })),
  );
  return [...broken, ...longLines(source, all)].sort((a, b) => a.line - b.line);
}
