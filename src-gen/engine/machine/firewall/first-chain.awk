# Prints the first user-defined chain in a dump that has the wanted name.
#
# @env IPT_CHAIN  The name.
# @env IPT_IS_START  Not empty if the name is only the start of one.
# @sample IPT_CHAIN=DOC IPT_IS_START=set
#   *nat
#   :OUTPUT ACCEPT [0:0]
#   :DOCKER - [0:0]
# @output
#   DOCKER

BEGIN {
    wanted = ":" ENVIRON["IPT_CHAIN"]
    if (ENVIRON["IPT_IS_START"] == "")
        wanted = wanted " "
}

index($0, wanted) == 1 && $2 == "-" {
    print substr($1, 2)
    exit
}
