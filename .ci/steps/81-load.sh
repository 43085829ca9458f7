# The server under load: every request must succeed. The rate depends on the machine, so it is only printed.
apt_need wrk
report=$(benches/server.sh 3)
echo "$report"
if grep -E 'Non-2xx|Socket errors' <<<"$report"; then exit 1; fi
