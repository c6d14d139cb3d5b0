# What is missing is named, and installed or not as NO_INSTALL says. apt-get and sudo are mocks.
. tests/shell/checks.inc
printf '#!/bin/sh\necho "apt-get $*" >>"%s/calls"\n' "$SCRATCH" >"$SCRATCH/apt-get"
printf '#!/bin/sh\nexec "$@"\n' >"$SCRATCH/sudo"
chmod +x "$SCRATCH/apt-get" "$SCRATCH/sudo"
: >"$SCRATCH/calls"

need() {
    said=$(PATH=$SCRATCH:$PATH NO_INSTALL=$1 CC=$2 sh .make/need gcc sqlite3 2>&1)
    echo "$? $said / $(cat "$SCRATCH/calls")"
}

expect "nothing is missing" "0  / " "$(need 0 cc)"
expect "only the command" "1 Missing: gcc*apt-get install gcc* / " "$(need 1 no-such-compiler)"
expect "installed" "0 Missing: gcc*apt-get update*apt-get install -y * gcc" "$(need 0 no-such-compiler)"
