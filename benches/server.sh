#!/usr/bin/env bash
# Starts a server on loopback and loads it with wrk, one chat message a request.
# Usage: benches/server.sh [SECONDS [FILE OF MESSAGES [PATH]]]
set -euo pipefail
root=$(dirname "$0")/..

exec {log}< <(exec "${TAMIZ:-$root/target/release/tamiz}" serve --port 0 2>&1)
trap 'kill $!' EXIT
read -r -u "$log" _ _ _ url

wrk --threads 1 --connections 32 --duration "${1:-5}s" --latency --script "$root/benches/server.lua" \
    "$url${3:-/v1/normalize}" -- "${2:-$root/examples/chat-es.txt}"
