# Shared by the package tests, which run in a temporary folder outside the checkout.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp -r "$root/tools/package/client" "$work"
cd "$work"
unset LD_LIBRARY_PATH COTREE_LIBRARY
passed=0 failed=0

# check NAME COMMAND...: shows the command's output only if it fails.
check() {
    local name=$1
    shift
    # As the condition of an `if`, the command would go on past its first failure.
    set +e
    (set -ex; "$@") >"$work/log" 2>&1
    local status=$?
    set -e
    if [[ $status == 0 ]]; then
        echo "ok     $name"
        passed=$((passed + 1))
    else
        cat "$work/log"
        echo "FAILED $name"
        failed=$((failed + 1))
    fi
}

finish() {
    echo "$passed passed, $failed failed"
    [[ $failed == 0 ]]
}

# Unlike `!`, this trips `set -e`.
fails() {
    if "$@"; then return 1; fi
}
