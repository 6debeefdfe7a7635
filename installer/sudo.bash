# The rule in sudoers that lets a user's TAB read the firewall.
# SPDX-License-Identifier: GPL-2.0-or-later
#
# A grant is two files, each named after the user's uid: a rule in sudoers.d,
# and a marker that turns the setting on and names the rule's version. TAB
# trusts the marker, and sudo mails and counts refusals, so a marker never
# claims more than its rule grants.

: "${package:?}" "${marker_dir:?}"
sudoers_dir=/etc/sudoers.d
# The last rule that matches counts, so the name sorts late.
rule_prefix=$sudoers_dir/zzz-$package-
# Version 1 has an empty marker, and lacks "nft -at list ruleset". By our name
# in this text, the installers of that version know to replace or remove it.
marker_text="$package rule 2"

# Print each command that TAB runs through sudo, as sudoers spells it.
read_only_commands()
{
    local program table
    for program in ip{,6}tables ip{,6}tables-nft; do
        for table in filter nat mangle raw security; do
            echo "$program -t $table -S"
        done
    done
    printf '%s-save ""\n' ip{,6}tables ip{,6}tables-nft ip{,6}tables-legacy
    printf '%s\n' "nft list chains "ip{,6} "nft -at list ruleset" "ipset list -terse"
}

# Print what decides where a path leads: each folder above it, the path itself,
# and for a link the same of its target.
steps_to()
{
    local parent=${1%/*} target
    if [[ $1 != / ]]; then
        steps_to "${parent:-/}"
    fi
    if [[ -L $1 ]]; then
        readlink -f -- "$1" >/dev/null || fail "$1 is a broken link."
        target=$(readlink -- "$1")
        [[ $target == /* ]] || target=$parent/$target
        steps_to "$target"
    elif [[ -e $1 ]]; then
        printf '%s\n' "$1"
    fi
}

# Fail if anyone but root can change what an absolute path leads to.
check_only_root_writes()
{
    local steps owner mode step
    steps=$(steps_to "$1" | tr '\n' '\0' | xargs -0 stat -c '%u %A %n') || exit
    while read -r owner mode step; do
        if [[ $owner != 0 || $mode != ?????-??-? ]]; then
            fail "others than root can write to $step." \
                "They could misuse the rule. Mend that, then try again."
        fi
    done <<<"$steps" || exit
}

# @param $@  What to list.
ask_sudo()
{
    in_clean_environment "$sudo" -n -l "$@" </dev/null
}

# Print where sudo finds a program, or else where a package would put it.
locate_program()
{
    # The first has no answer for a user who may not run the program yet.
    if ! ask_sudo -U "$SUDO_USER" "$1" && ! ask_sudo "$1"; then
        printf '%s\n' "/usr/sbin/$1" "/sbin/$1"
    fi
} 2>/dev/null

# Print the paths of a program for the rule. Their folders are resolved, but the
# name stays, since a multi-call program acts on it.
paths_to_grant()
{
    local path dir
    locate_program "$1" | while read -r path; do
        dir=$(readlink -f -- "${path%/*}")
        if [[ $path != /* || $dir == *[![:alnum:]/._+-]* ]]; then
            fail "sudo finds $1 at $path." \
                "A rule needs an absolute path without special characters."
        elif [[ ${path##*/} != "$1" ]]; then
            fail "this sudo takes $1 for ${path##*/}." \
                "The rule would allow that program under every name, to write as well."
        fi
        check_only_root_writes "$path"
        echo "$dir/$1"
    done | uniq
}

# @var[out] commands  The commands of the rule, with their paths.
find_commands()
{
    local program arguments path
    local -A paths=()
    commands=()
    while read -r program arguments; do
        if [[ ! ${paths[$program]-} ]]; then
            paths[$program]=$(paths_to_grant "$program")
        fi
        for path in ${paths[$program]}; do
            commands+=("$path $arguments")
        done
    done <<<"$(read_only_commands)"
}

print_rule()
{
    printf '%s\n' "# Written by $package, to let TAB read the firewall for $SUDO_USER." \
        "# To remove it by hand, first remove $marker." "" \
        "# The next line is no comment: sudoers writes a uid so."
    printf '#%s ALL = (root) NOPASSWD: \\\n' "$uid"
    printf '    %s, \\\n' "${commands[@]}" | sed '$s/, \\$//'
}

# Print the user's rules in the order in which sudo applies them, one a line:
# "(root) NOPASSWD: /usr/sbin/nft list chains ip, ...". The "" of no arguments
# is left out, since sudo-rs does that and sudo 1.9.5 escapes it.
list_rules()
{
    ask_sudo -U "$SUDO_USER" | awk '
        /^    \(/ { printf "%s%s", (count++ ? "\n" : ""), substr($0, 5) }
        /^        / && count { printf " %s", substr($0, 9) }' |
        sed 's/ \\*"\\*"//g'
}

# Test whether a listed rule could refuse one of our commands, or ask for a
# password. In doubt it could.
may_override()
{
    local run_as=${1%%) *} granted=${1#*) }
    local no_password='^([A-Z_]+: )*NOPASSWD: ' restriction=' (PASSWD:|!)'
    local may_be_root='root|[A-Z#%+]' our_program='/(ip6?tables|nft|ipset)'
    # ALL or an alias, a regular expression, a wildcard, or a whole folder.
    local many_programs='(^|[ !])([A-Z][A-Z0-9_]*(,|$)|\^|/[^ ]*([*?[]|/(,|$)))'
    if [[ $granted =~ $no_password && ! $granted =~ $restriction ]]; then
        return 1
    fi
    [[ ${run_as%% : *} =~ $may_be_root && $granted =~ $our_program|$many_programs ]]
}

# Fail unless sudo has read our rule, and no later one takes its place. Trying
# a command as the user would tell too, but a refusal is mailed and counted.
check_rule_wins()
{
    local ours rules listed is_read="" overriding=""
    printf -v ours '%s, ' "${commands[@]% \"\"}"
    ours="(root) NOPASSWD: ${ours%, }"
    rules=$(list_rules) || fail "sudo cannot list the rules of $SUDO_USER."
    while read -r listed; do
        if [[ $listed == "$ours" ]]; then
            is_read=set overriding=""
        elif may_override "$listed"; then
            overriding=$listed
        fi
    done <<<"$rules"

    if [[ ! $is_read ]]; then
        fail "sudo does not read $sudoers_dir." \
            "With visudo, end sudoers with '@includedir $sudoers_dir', then try again."
    elif [[ $overriding ]]; then
        fail "a later rule of sudoers would override ours:" "  $overriding" \
            "Move it before '@includedir $sudoers_dir', then try again."
    fi
}

# @var[out] uid  That of the user whom the rule is for.
find_uid()
{
    uid=$(id -u -- "${SUDO_USER:-root}" 2>/dev/null) || fail "there is no user $SUDO_USER."
    if ((uid == 0)); then
        fail "the rule is for the user who ran sudo, and there is none." \
            "Root needs no rule. Run this through sudo as that user, or set SUDO_USER."
    fi
}

# Check the user, the tools and the places, before anything changes.
# @var[out] uid, sudo, visudo, rule, marker
prepare_grant()
{
    find_uid
    sudo=$(type -P sudo || type -P sudo-rs) || fail "the rule needs sudo, which is missing."
    visudo=$(type -P visudo || type -P visudo-rs) ||
        fail "the rule needs a check by visudo, which is missing."
    if [[ ! -d $sudoers_dir ]]; then
        fail "$sudoers_dir is missing." "Make it and have sudoers include it, then try again."
    fi

    rule=$rule_prefix$uid marker=$marker_dir/$uid
    check_target "$rule"
    if ! is_empty_marker "$marker"; then
        check_target "$marker"
    fi
    check_only_root_writes "$marker"
}

is_empty_marker()
{
    [[ ${1##*/} != *[!0-9]* && -f $1 && ! -L $1 && ! -s $1 ]]
}

# Put back the rule that was there before, or none.
restore_rule()
{
    if [[ -e $old_rule ]]; then
        mv -f -- "$old_rule" "$rule"
    else
        rm -f -- "$rule"
    fi
}

# Let the user who ran sudo read the firewall. The rule takes effect at once,
# since only sudo can tell whether it wins. Until the drafts are published, the
# marker last, a failure leaves sudo as it was.
# @var[out] old_rule
grant_sudo()
{
    local draft verdict
    prepare_grant
    find_commands

    draft_file "$marker" echo "$marker_text"
    write_draft "$rule" 440 print_rule
    verdict=$(in_clean_environment "$visudo" -c -f "$draft" 2>&1) ||
        fail "visudo refuses the rule:" "$verdict"
    old_rule=$draft.old
    if [[ -e $rule ]]; then
        ln -- "$rule" "$old_rule" || fail_to_write "$rule"
    fi

    undo=restore_rule
    mv -f -- "$draft" "$rule"
    # After a power cut, the marker must not be on the disk without the rule.
    flush "$sudoers_dir" || fail_to_write "$rule"
    check_rule_wins
    chmod 755 "${marker_dir%/*}" "$marker_dir"
}

report_grant()
{
    echo "For TAB, $SUDO_USER may now list the firewall with no password."
    echo "The exact commands, which only read, are in this file:"
    echo "  $rule"
}

# Take a grant away.
# @param $1  A uid. Without one, every user's grant goes.
revoke_sudo()
{
    local file files=() whose=${1+uid $1}
    for file in "$marker_dir"/${1-*} "$rule_prefix"${1-*}; do
        # Whatever a marker says, it must not outlast its rule.
        if is_empty_marker "$file" || is_ours "$file" || is_ours "$rule_prefix${file##*/}"; then
            check_removable "$file"
            files+=("$file")
        fi
    done
    # The markers stand first, and a failure stops the rest.
    for file in ${files[@]+"${files[@]}"}; do
        rm -f -- "$file"
    done
    ((${#files[@]} == 0)) || echo "Removed our rule from sudoers, for ${whose:-every user}."
    rmdir -- "$marker_dir" "${marker_dir%/*}" 2>/dev/null || :
}
