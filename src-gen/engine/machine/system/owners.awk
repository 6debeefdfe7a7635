# Offers the names in /etc/passwd or /etc/group, or in a plain list.
#
# @with ../../offer/offer.awk
# @sample
#   nobody:x:65534:65534::/nonexistent:/usr/sbin/nologin
#   daemon
# @output
#   nobody
#   daemon

{
    sub(/:.*/, "")
    offer($0)
}
