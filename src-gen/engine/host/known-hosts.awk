# Prints the names in one of ssh's known_hosts files.
#
# @sample
#   web.example,[192.0.2.9]:2222 ssh-ed25519 AAAA
#   @cert-authority gate.example ssh-ed25519 AAAA
#   |1|hashed|name ssh-ed25519 AAAA
# @output
#   web.example
#   192.0.2.9
#   gate.example

/^[^|#]/ {
    names = $0 ~ /^@/ ? $2 : $1
    gsub(/\[|\](:[0-9]+)?|,/, " ", names)
    count = split(names, name, " ")
    for (i = 1; i <= count; i++)
        print name[i]
}
